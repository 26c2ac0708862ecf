import type { SourceFile } from '../../model/source.ts';
import type { Effect } from '../../model/symbol.ts';

/**
 * The parser reads every era at once. A dialect only settles what the source leaves unsaid, and is named for
 * its word for the default convention: `borrowed` up to 24.5, `read` from 24.6, and `imm` in 1.x.
 */
export type Dialect = 'borrowed' | 'read' | 'imm';

export const CONVENTIONS: ReadonlyMap<string, Effect> = new Map([
  ['borrowed', 'read'],
  ['read', 'read'],
  ['imm', 'read'],
  ['inout', 'mutate'],
  ['mut', 'mutate'],
  ['owned', 'consume'],
  ['var', 'consume'],
  ['deinit', 'consume'],
  ['out', 'initialize'],
  ['ref', 'depends'],
]);

/** The methods whose `inout self` or `mut self` the compiler takes as `out`. */
export const CONSTRUCTORS: ReadonlySet<string> = new Set([
  '__init__',
  '__copyinit__',
  '__moveinit__',
]);

export function dialectNamed(name: string | undefined): Dialect {
  return name === 'borrowed' || name === 'read' ? name : 'imm';
}

/** Starts each file that is made from the JSON of `mojo doc`. */
export function describedHeader(dialect: Dialect): string {
  return `# Declarations from mojo doc. Default convention: ${dialect}\n`;
}

/** The dialect of a library that was made from such JSON, and of no other. */
export function describedDialect([first]: readonly SourceFile[]): Dialect | undefined {
  return (['borrowed', 'read', 'imm'] as const).find((dialect) =>
    first?.text.startsWith(describedHeader(dialect)),
  );
}

const TELLING_WORD =
  /\b(?:(fn|def|alias|comptime) \w+(?: =|[[(:])|(inout|borrowed|owned|mut|out|read|imm|deinit) (?:self[,)]|\w+: ))/g;
/** A library is in one era throughout, so the start of each file tells enough. */
const SAMPLE = 6000;

export function detectDialect(files: readonly SourceFile[]): Dialect {
  const described = describedDialect(files);
  if (described) return described;
  const counts = new Map<string | undefined, number>();
  const reach = files.length > 50 ? SAMPLE : Infinity;
  for (const { text } of files) {
    for (const [, keyword, convention] of text.slice(0, reach).matchAll(TELLING_WORD)) {
      counts.set(keyword ?? convention, (counts.get(keyword ?? convention) ?? 0) + 1);
    }
  }
  const count = (...words: string[]): number =>
    words.reduce((sum, word) => sum + (counts.get(word) ?? 0), 0);
  if (count('inout', 'borrowed') > count('mut', 'out', 'read', 'imm', 'deinit')) return 'borrowed';
  return count('fn', 'owned') * 4 > count('def') || count('alias') > count('comptime')
    ? 'read'
    : 'imm';
}
