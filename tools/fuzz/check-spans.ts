import type { Span } from '../../src/model/source.ts';

/**
 * Throws unless every span and every segment of mapped text in a tree of plain data lies within a
 * text of this length. `label` names the tree in the error.
 */
export function checkSpans(tree: unknown, length: number, label: string): void {
  const seen = new Set<object>();
  const pending: [key: string, value: unknown][] = [[label, tree]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [key, value] = next;
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);

    const span = spanOf(value);
    if (!span) {
      // An array's elements are reported under the array's own key.
      for (const [childKey, child] of Object.entries(value)) {
        pending.push([Array.isArray(value) ? key : childKey, child]);
      }
      continue;
    }
    const { start, end } = span;
    const isInside = start >= 0 && start <= end && end <= length;
    if (!isInside) {
      throw new RangeError(`${label}: \`${key}\` is ${start} to ${end}, in a text of ${length}`);
    }
  }
}

/** Returns the range of the source that a segment or a span covers, or undefined for other data. */
function spanOf(value: object): Span | undefined {
  const { start, end, from, length } = value as Record<string, unknown>;
  if (typeof from === 'number' && typeof length === 'number') {
    return { start: from, end: from + length };
  }
  return typeof start === 'number' && typeof end === 'number' ? { start, end } : undefined;
}
