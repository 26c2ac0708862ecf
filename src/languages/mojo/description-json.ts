/**
 * Accessors for the JSON of `mojo doc`. Its format changes often, so a field that is missing or has
 * an unexpected type counts as empty.
 */

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns a string trimmed and with Unix line ends, or '' for any other value. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n').trim() : '';
}

/** Returns the objects in an array, or none for any other value. */
export function listOf(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/** Returns the package or module that a whole JSON file describes. */
export function rootOf(json: unknown): JsonObject {
  return isObject(json) && isObject(json.decl) ? json.decl : {};
}

/** Returns the overloads of a function, or the declaration itself if it has no such list. */
export function overloadsOf(decl: JsonObject): JsonObject[] {
  return 'overloads' in decl ? listOf(decl.overloads) : [decl];
}

/** Returns a name without the stars of `*args` or `**kwargs`. */
export function withoutStars(name: string): string {
  return name.replace(/^\*+/, '');
}
