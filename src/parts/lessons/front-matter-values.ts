/** Reads values of front matter, which may have any shape. */
import type { Span } from '../../model/source.ts';

export type Table = Record<string, unknown>;

export function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Returns the span of a top-level key, or the start of the text if the key is not found. */
export function keySpan(frontMatterText: string, key: string): Span {
  const line = new RegExp(String.raw`^\[*["']?(?=${key}\b)`, 'm').exec(frontMatterText);
  const start = line ? line.index + line[0].length : 0;
  return { start, end: line ? start + key.length : 0 };
}
