/** Loads the data and styles that a page needs only once the reader uses a feature. */
import { BASE, element } from './dom.ts';

const files = new Map<string, Promise<unknown>>();

/** Fetches a JSON file below the site's root, once. After a failure, the next call tries again. */
export function loadJson<Content>(path: string, options?: RequestInit): Promise<Content> {
  let file = files.get(path);
  if (!file) {
    file = fetch(BASE + path, options).then((response) =>
      response.ok ? response.json() : Promise.reject(new Error(response.url)),
    );
    file.catch(() => files.delete(path));
    files.set(path, file);
  }
  return file as Promise<Content>;
}

/** Adds a stylesheet after the theme's, and so before the author's. Resolves even if it fails. */
export function loadStyle(href: string): Promise<unknown> {
  return new Promise((resolve) => {
    const link = element('link', { rel: 'stylesheet', href, onload: resolve, onerror: resolve });
    document.getElementById('lt-theme')?.after(link);
  });
}
