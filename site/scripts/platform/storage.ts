/** Keeps the reader's choices in `localStorage`. */

/** Where storage is blocked, choices are kept here, and last as long as the page. */
const fallback = new Map<string, string>();

export function recall(name: string): string | undefined {
  try {
    return fallback.get(name) ?? localStorage.getItem(`langtour:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`langtour:${name}`, value);
  } catch {
    fallback.set(name, value);
  }
}
