/** What the resolver is asked about examples and prose, and what it answers. */
import type { Problem } from './diagnostic.ts';
import type { Span } from './source.ts';
import type { SymbolId, SymbolKind } from './symbol.ts';
import type { Word } from './syntax.ts';

/** The context in which the names in a piece of prose or code are resolved. */
export interface Viewpoint {
  /** For text in a doc comment, the symbol that the comment is on. Lookup starts in its scope. */
  scope?: SymbolId;
  /** The languages to prefer when several symbols match a reference, most likely first. */
  languages?: readonly string[];
  /** The keys of the libraries to prefer when several symbols match a reference. */
  libraries?: readonly string[];
}

/** One file of an example. A code block holds one unit, or several if it shows several files. */
export interface ExampleUnit {
  /** The id or an alias of its language. */
  language: string;
  /** Its code, including the hidden lines but not their markers. */
  text: string;
  /** The index of its code block on the page. */
  block: number;
  /** Its file name. Only a unit with a name can be imported. */
  path?: string;
  /** Units with the same value form a program. Named units without one share the page's folder. */
  program?: string;
  /** Whether it is only a part of a file, whose other parts may declare what it uses. */
  excerpt?: boolean;
  /** Whether to report no problems in it, because it is wrong on purpose or opts out of checks. */
  unchecked?: boolean;
  /** The version of the language that it is written for, in place of the project's. */
  version?: string;
}

/** What a name links to. */
export type Target =
  /**
   * A documented symbol, or the overloads that the use may call, all of one name and parent. For
   * an argument's label, `parameter` is the name of their parameter that it refers to.
   */
  | { kind: 'symbol'; symbols: SymbolId[]; parameter?: string }
  /**
   * A declaration on the page. `span` is that of its name, in the unit with the index `unit`. The
   * span is empty if the target is the whole file.
   */
  | { kind: 'local'; unit: number; span: Span; declares?: SymbolKind };

export interface NameLink {
  span: Span;
  target: Target;
}

/** An argument or a receiver that a call changes. */
export interface MutationMark {
  span: Span;
  effect: 'mutate' | 'consume' | 'initialize';
}

export interface ImportedModule {
  /** Its full dotted path, or the path as written if the module is unknown. */
  name: string;
  /** Undefined if the module is unknown or undocumented. */
  target?: Target;
}

/** What the resolver found in one unit. Spans point into the unit's text. */
export interface ResolvedUnit {
  /** In source order. They never overlap. */
  links: NameLink[];
  /** In source order. They may nest. */
  marks: MutationMark[];
  /** The keywords, conventions and decorators in it, which link to the lessons that teach them. */
  keywords: Word[];
  /** In source order. Syntax errors are left out, because examples are often fragments. */
  problems: Problem[];
  /** Whether it parsed without a syntax error. */
  wellFormed: boolean;
  /** Whether it declares an entry point, such as `main`. */
  entry: boolean;
  /** The indices of the named units that must be compiled with it. */
  needs: number[];
  /**
   * Whether it uses a name that only an earlier example, or the scope of its doc comment, provides.
   * Such a unit does not compile as it is.
   */
  dependsOnContext: boolean;
  /** The keys of the source libraries that its program uses, directly or not. */
  libraries: string[];
  /** The dotted path of its module, if it has a file name. */
  module?: string;
  /** One for each import statement, at any depth. */
  imports: ImportedModule[];
}

/** What a name in prose refers to. */
export type ReferenceResult =
  /** One symbol, or several overloads of one name. */
  | { kind: 'found'; symbols: SymbolId[] }
  /** `candidates` are the dotted paths of the symbols that match equally well. */
  | { kind: 'ambiguous'; candidates: string[] }
  /** `suggestion` is a similar reference that exists. */
  | { kind: 'unknown'; suggestion?: string };
