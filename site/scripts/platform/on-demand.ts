import { BASE, element } from './dom.ts';

const files = new Map<string, Promise<unknown>>();

/** A JSON file below the site's root, fetched once. A failure is not kept, so the next call tries again. */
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

/** Adds a stylesheet after the theme's, and so before the author's. */
export function loadStyle(href: string): Promise<unknown> {
  return new Promise((resolve) => {
    document
      .getElementById('lt-theme')
      ?.after(element('link', { rel: 'stylesheet', href, onload: resolve, onerror: resolve }));
  });
}
