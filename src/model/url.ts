/**
 * Puts the base (`/` or `/a/b/`) before a URL that starts at the site's root. Other URLs pass
 * unchanged.
 */
export function withBase(base: string, url: string): string {
  return url.startsWith('/') && !url.startsWith('//') ? base + url.slice(1) : url;
}

/** Undoes percent-encoding. Malformed text, such as `100%`, is returned as it is. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Percent-encodes each segment of a file's path, for use in a URL. */
export function encodePath(path: string): string {
  return path.toWellFormed().split('/').map(encodeURIComponent).join('/');
}

/** Matches the start of an `http` or `https` URL. */
export const WEB_URL = /^https?:\/\//i;
