/** The generations of Mojo's syntax, and how to detect which one a library is written in. */
import type { SourceFile } from '../../model/source.ts';
import type { Effect } from '../../model/symbol.ts';

/**
 * The parser accepts the syntax of every release at once. A dialect only decides what the source
 * leaves implicit, and is named after its default convention: `borrowed` up to Mojo 24.5, `read`
 * from 24.6, and `imm` in 1.x.
 */
export type Dialect = 'borrowed' | 'read' | 'imm';

const DIALECTS: readonly Dialect[] = ['borrowed', 'read', 'imm'];

/** The argument conventions of all dialects, and what each does to its argument. */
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

/** The methods whose `inout self` or `mut self` the compiler treats as `out self`. */
export const CONSTRUCTORS: ReadonlySet<string> = new Set([
  '__init__',
  '__copyinit__',
  '__moveinit__',
]);

const DECLARATION_KEYWORD = String.raw`(fn|def|alias|comptime) \w+(?: =|[[(:])`;
const CONVENTION = String.raw`(inout|borrowed|owned|mut|out|read|imm|deinit) (?:self[,)]|\w+: )`;
/** A use of a keyword that differs between dialects. */
const DIALECT_KEYWORD = new RegExp(`\\b(?:${DECLARATION_KEYWORD}|${CONVENTION})`, 'g');

// A library has one dialect throughout, so in a large one the start of each file is enough.
const MAX_FILES_READ_WHOLE = 50;
const SAMPLE_LENGTH = 6000;
/** Older code has `def` too, so an `fn` or an `owned` counts as this many of them. */
const OLD_KEYWORD_WEIGHT = 4;

/** Returns the dialect with this name, or else the newest one. */
export function dialectNamed(name: string | undefined): Dialect {
  return name === 'borrowed' || name === 'read' ? name : 'imm';
}

/** Returns the first line of each file that is generated from the JSON of `mojo doc`. */
export function generatedHeader(dialect: Dialect): string {
  return `# Declarations from mojo doc. Default convention: ${dialect}\n`;
}

/** Returns the dialect that `generatedHeader` wrote, or undefined for ordinary source files. */
export function dialectInHeader([first]: readonly SourceFile[]): Dialect | undefined {
  return DIALECTS.find((dialect) => first?.text.startsWith(generatedHeader(dialect)));
}

/** Guesses the dialect of some files from how often they use the keywords of each. */
export function detectDialect(files: readonly SourceFile[]): Dialect {
  const stated = dialectInHeader(files);
  if (stated) return stated;

  const counts = countKeywords(files);
  const count = (...keywords: string[]): number =>
    keywords.reduce((sum, keyword) => sum + (counts.get(keyword) ?? 0), 0);
  if (count('inout', 'borrowed') > count('mut', 'out', 'read', 'imm', 'deinit')) return 'borrowed';

  const hasOldFunctions = count('fn', 'owned') * OLD_KEYWORD_WEIGHT > count('def');
  const hasOldConstants = count('alias') > count('comptime');
  return hasOldFunctions || hasOldConstants ? 'read' : 'imm';
}

function countKeywords(files: readonly SourceFile[]): Map<string, number> {
  const sampleLength = files.length > MAX_FILES_READ_WHOLE ? SAMPLE_LENGTH : Infinity;
  const counts = new Map<string, number>();
  for (const { text } of files) {
    const sample = text.slice(0, sampleLength);
    for (const [, declaration, convention] of sample.matchAll(DIALECT_KEYWORD)) {
      const keyword = declaration ?? convention ?? '';
      counts.set(keyword, (counts.get(keyword) ?? 0) + 1);
    }
  }
  return counts;
}
