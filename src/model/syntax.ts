/**
 * The syntax tree that an adapter makes of a file: declarations, imports, scopes and uses of names.
 * It is the same for every language. Types are expressions. All spans point into the parsed text.
 */
import type { Problem } from './diagnostic.ts';
import type { DocComment } from './doc-comment.ts';
import type { Expression } from './expression.ts';
import type { MappedText } from './mapped-text.ts';
import type { Span } from './source.ts';
import type { Effect, SymbolKind } from './symbol.ts';

export type * from './expression.ts';

/** An identifier or a keyword, with its position. */
export interface Word {
  /** The identifier or keyword itself. */
  name: string;
  /** Where the word is written. */
  span: Span;
}

/** The result of an adapter's `parse`. */
export interface ParsedFile {
  /** The file's top-level nodes, in source order. */
  items: Item[];
  /** The documentation of the file's module. */
  doc?: DocComment;
  /** The file's module declarations, in languages where a file names its own module. */
  modules?: ModuleForm[];
  /** Keywords, conventions and decorators (with their `@`). Each links to its lesson. */
  keywords: Word[];
  /** Syntax errors, with the code `syntax`, and other problems that this file alone shows. */
  problems: Problem[];
  /** The name of the entry point, if the file declares one. */
  entry?: Word;
  /** True if the file may declare names that `items` lacks, for example through macros. */
  incomplete?: boolean;
}

/** A statement by which a file names its own module. */
export interface ModuleForm extends Word {
  /** True if the whole module exists only at compile time. */
  compileTimeOnly?: boolean;
}

/** Any node of the tree. Its `node` field says which. */
export type Item = Declaration | Extension | Import | Include | Scope | Expression;

/**
 * Where a declaration can be used. `module` means throughout its module. `private` means in its
 * type alone or, for a top-level declaration, in its file or module.
 */
export type Visibility = 'public' | 'module' | 'private';

/** Anything that binds a name, at any depth, including local variables. */
export interface Declaration {
  /** Identifies the type of node. */
  node: 'declaration';
  /** What is declared. A local is a `variable`, and a generic parameter is an `alias`. */
  kind: SymbolKind;
  /** The declared name, without argument labels or a namespace. */
  name: string;
  /** Where the name is written. */
  nameSpan: Span;
  /** The whole declaration, with its body but without a doc comment that precedes it. */
  span: Span;
  /** Where the name can be used. Only public declarations appear in the reference. */
  visibility: Visibility;
  /** True if it is visible to the compiler but left out of the reference. */
  hidden?: boolean;
  /** The signature on one line, with normal spacing and no comments. Locals may omit it. */
  signature?: MappedText;
  /** Its doc comment. */
  doc?: DocComment;
  /** Decorators and attributes as written, such as `@always_inline`. */
  attributes?: string[];
  /** Present if it is deprecated. The text is the advice to its users, and may be empty. */
  deprecated?: string;
  /** The name that takes the place of a deprecated one, with the same parameters and owner. */
  replacement?: string;
  /** Whether a call of it can raise an error. It is absent if that is unknown. */
  raises?: boolean;
  /** The type of the errors that it raises, if it states one. List it in `constraints` too. */
  errorType?: Expression;
  /** True if it may have members or overloads that are not listed, for example through macros. */
  incomplete?: boolean;
  /** Short remarks for the reference, such as the platforms that have it. */
  badges?: string[];
  /** True for a member that belongs to the type rather than to an instance. */
  static?: boolean;
  /** True if it exists only at compile time, so that run-time code may not call it. */
  compileTimeOnly?: boolean;
  /** True if a call's arguments are syntax rather than values. They get no marks or checks. */
  takesSyntax?: boolean;
  /** True if the compiler generates it and the source lacks it. Its uses link to its parent. */
  synthetic?: boolean;
  /**
   * True if it binds the name only when no enclosing scope of its function already does. Otherwise
   * it is a use of that name, as with an assignment in Python.
   */
  implicit?: boolean;
  /** True if it is in a macro's template, and so exists only for the types given to the macro. */
  generated?: boolean;
  /** True for a trait's member that has no default implementation. */
  requirement?: boolean;
  /** True if its members are also visible beside it, as the cases of a C enumeration are. */
  transparent?: boolean;
  /** Its generic, or compile-time, parameters. */
  typeParameters?: Parameter[];
  /** Present exactly when it can be called or subscripted. A method's receiver comes first. */
  parameters?: Parameter[];
  /** The declared type of a variable or field, or the type that a call returns. */
  type?: Expression;
  /** A variable's type, where calls must match it exactly. */
  exactType?: ExactType;
  /** The initial value of a variable, or the target of an alias. */
  value?: Expression;
  /** For a name in a pattern, the part of a tuple that it is bound to. */
  partOf?: TuplePart;
  /** For the variable of an error handler, where its value comes from. */
  caught?: CaughtError;
  /** True for a hidden type whose members are documented under a public alias, if it has one. */
  shownByAlias?: boolean;
  /** The traits that a type conforms to, or that a trait refines. */
  conformances?: Expression[];
  /** Other uses of names in the signature: constraints, error types and decorator arguments. */
  constraints?: Item[];
  /** The contents of a type, trait or namespace. Namespaces of one name are merged. */
  members?: Item[];
  /** A function's body, in which order matters. It may be left out when `bodies` is false. */
  body?: Item[];
}

/** A type that is never converted implicitly. Two that have different names are different. */
export interface ExactType {
  /** The name of the type that is left when all pointers are followed. */
  name: string;
  /** How many pointers lead to it. */
  pointers: number;
  /** True if it is reached through a pointer, and may not be changed through that. */
  readOnly?: boolean;
}

/** One part of a tuple. */
export interface TuplePart {
  /** The tuple. It must also be an earlier item of the tree, where its names are resolved. */
  tuple: Expression;
  /** The part's position from 0, and then its position in each nested tuple. */
  path: number[];
}

/** The error that a handler receives. */
export interface CaughtError {
  /** The block that the handler guards. It must also be an earlier item of the tree. */
  from: Scope;
  /** The standard type of an error that is a literal, or whose function states no `errorType`. */
  defaultType: string;
}

/** A run-time or compile-time parameter of a declaration. */
export interface Parameter {
  /** The name that the body uses. It is empty if the parameter has none. */
  name: string;
  /** Where the name is written. It is absent for an implicit parameter, such as a receiver. */
  nameSpan?: Span;
  /** The whole parameter, if it is written in the source. */
  span?: Span;
  /** The argument label that a call must or may write. Without one, it is passed by position. */
  label?: { name: string; use: 'required' | 'optional' };
  /** The language's word for how it is passed, such as `inout`, even if the source omits it. */
  convention: string;
  /** What a call does to the argument. Mutation marks come from this. */
  effect: Effect;
  /** True for the value that a method is called on, such as `self`. */
  receiver?: boolean;
  /** True for a named result. It is documented like a parameter, but no call passes it. */
  result?: boolean;
  /** Set if it takes any number of positional or labelled arguments. */
  variadic?: 'positional' | 'labelled';
  /** True for a compile-time parameter that calls never pass by position. */
  inferred?: boolean;
  /** Its declared type or, for a compile-time parameter, its bound. */
  type?: Expression;
  /** The only type that its argument may have. */
  exactType?: ExactType;
  /** Set if its argument must be a `variable`, or must be a `temporary` and so no variable. */
  takesOnly?: 'variable' | 'temporary';
  /** Its default value, which lets a call leave it out. */
  default?: Expression;
}

/** Adds members or conformances to a type that is declared elsewhere. */
export interface Extension {
  /** Identifies the type of node. */
  node: 'extension';
  /** The whole extension, with its members. */
  span: Span;
  /** The type that is extended. */
  subject: Expression;
  /** Where the extension's members can be used. */
  visibility: Visibility;
  /** The extension's header on one line, which the reference shows with each member. */
  signature?: MappedText;
  /** Its doc comment. */
  doc?: DocComment;
  /** Its generic parameters. */
  typeParameters?: Parameter[];
  /** The traits that it makes the type conform to. */
  conformances: Expression[];
  /** Other uses of names in the header, such as a `where` clause. */
  constraints?: Item[];
  /** The members that it adds. */
  members: Item[];
}

/** A statement that brings a module, or names from it, into scope. */
export interface Import {
  /** Identifies the type of node. */
  node: 'import';
  /** The whole statement. */
  span: Span;
  /** The number of leading dots in a relative import. 1 means the file's own package. */
  up?: number;
  /** The module's path, with one word for each part. */
  module: Word[];
  /** What comes into scope: the module's name, `all` of its exports, or those in `names`. */
  binds: 'module' | 'all' | 'names';
  /** Another name for the module, as in `import a.b as c`. */
  as?: Word;
  /** The imported names. A `path` of several words names a member of a namespace. */
  names?: { path: Word[]; as?: Word }[];
}

/** Textual inclusion of another file. */
export interface Include {
  /** Identifies the type of node. */
  node: 'include';
  /** The whole statement. */
  span: Span;
  /** The file's path as written. It is looked up beside this file, then from the library's root. */
  path: string;
}

/** A nested block. Its declarations stay inside, and each is visible from its end onwards. */
export interface Scope {
  /** Identifies the type of node. */
  node: 'scope';
  /** The whole block. */
  span: Span;
  /** The block's contents, in source order. */
  items: Item[];
  /** Namespaces whose members need no qualification in the block. */
  opens?: Expression[];
  /** True if its declarations belong to the enclosing scope, so that only `opens` ends with it. */
  transparent?: boolean;
  /** True for quoted code and code run by the compiler, which may call compile-time functions. */
  compileTime?: boolean;
  /**
   * Its place among blocks of which at most one runs: `if` starts them, and `else` runs if no other
   * does. Only expressions, such as the conditions, may stand between them.
   */
  branch?: 'if' | 'else-if' | 'else';
  /** True if an error that is raised in it may be handled before it reaches the function. */
  catches?: boolean;
  /** True if it cannot use the locals and parameters of the function around it. */
  capturesNothing?: boolean;
}

/** Returns the span of a whole expression. For a `member`, this includes its base. */
export function extentOf(expression: Expression): Span {
  return expression.node === 'member' ? expression.whole : expression.span;
}
