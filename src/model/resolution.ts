import type { Problem } from './diagnostic.ts';
import type { Span } from './source.ts';
import type { SymbolId, SymbolKind } from './symbol.ts';
import type { Word } from './syntax.ts';

/** One file of an example. */
export interface ExampleUnit {
  language: string;
  /** With its hidden lines, without their markers. */
  text: string;
  /** The position of its block on the page. */
  block: number;
  /** Its file name, if it has one. */
  path?: string;
  /** Units with the same value form a program of their own. Other named units share the page's folder. */
  program?: string;
  /** Wrong on purpose, or not to be judged. */
  unchecked?: boolean;
}

export type Target =
  /** The overloads that a use may mean, all of one name and parent. */
  | { kind: 'symbol'; symbols: SymbolId[] }
  /** A declaration on the page: the span of its name in the unit with that index. Empty for a whole file. */
  | { kind: 'local'; unit: number; span: Span; declares?: SymbolKind };

export interface MutationMark {
  span: Span;
  effect: 'mutate' | 'consume' | 'initialize';
}

/** What the resolver knows of one unit. Spans point into the unit's text. */
export interface ResolvedUnit {
  /** In order; they never overlap. */
  links: { span: Span; target: Target }[];
  /** In order; they may nest. */
  marks: MutationMark[];
  keywords: Word[];
  /** Never `syntax`: examples are often fragments. */
  problems: Problem[];
  /** It parsed without a fault. */
  wellFormed: boolean;
  /** It has an entry point. */
  entry: boolean;
  /** The named units that its program needs, directly or not. */
  needs: number[];
  /** It uses something that an earlier unnamed block declares or imports. */
  dependsOnContext: boolean;
  /** The keys of the libraries that it uses. */
  libraries: string[];
  /** The name of its module, for a named unit. */
  module?: string;
  /** The modules that it imports. */
  imports: { name: string; target?: Target }[];
}

export type ReferenceResult =
  | { kind: 'found'; symbols: SymbolId[] }
  | { kind: 'ambiguous'; candidates: string[] }
  | { kind: 'unknown'; suggestion?: string };
