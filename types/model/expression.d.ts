// Generated from src/ by `npm run types`. Do not edit.
/** The expressions of the syntax tree, which syntax.ts exports too. */
import type { Span } from './source.js';
import type { ExactType, Item, Word } from './syntax.js';
/** A value or a type as it is written. */
export type Expression = Name | Member | Call | Operation | Literal | Marked | ElementOf | Opaque;
/** What a name must mean, in languages that keep types, values, procedures and namespaces apart. */
export type Role = 'type' | 'value' | 'callee' | 'namespace';
/** A use of an unqualified name. */
export interface Name extends Word {
    /** Identifies the type of node. */
    node: 'name';
    /** Limits the lookup to one sort of declaration. */
    role?: Role;
    /** True if the name is looked up at the top level alone. */
    root?: boolean;
    /** True for a type that is built into the compiler, and so has no declaration. */
    primitive?: boolean;
}
/** A member access, `base.name`. Its `span` covers the name alone. */
export interface Member extends Word {
    /** Identifies the type of node. */
    node: 'member';
    /** The part before the dot. Without one, the type that the context expects is meant. */
    base?: Expression;
    /** Limits the lookup to one sort of declaration. */
    role?: Role;
    /** The span from the start of the base to the end of the name. */
    whole: Span;
}
/** One argument of a call. */
export interface Argument {
    /** The argument's label, if the call writes one. */
    label?: Word;
    /** What is passed. */
    value: Expression;
    /** The value as written, with any mark or parentheses but without the label. */
    span: Span;
    /** True if it unpacks into any number of arguments. */
    spread?: boolean;
}
/** A call, a subscript, or a list of generic arguments. */
export interface Call {
    /** Identifies the type of node. */
    node: 'call';
    /** The whole call, from the callee to the closing bracket. */
    span: Span;
    /**
     * `round` is a call and `generic` holds compile-time arguments. `square` is a subscript, or
     * either of the last two in a language that writes them alike.
     */
    brackets: 'round' | 'square' | 'generic';
    /** The part before the brackets. */
    callee: Expression;
    /** The arguments, in source order. */
    arguments: Argument[];
    /**
     * True if the compiler has overloads of its own. A declared overload is then chosen only if an
     * argument's type matches it.
     */
    builtin?: boolean;
}
/** A use of an operator, which calls a method of its first operand. */
export interface Operation {
    /** Identifies the type of node. */
    node: 'operation';
    /** The whole operation, with its operands. */
    span: Span;
    /** The name of the method that implements the operator, such as `__add__`. */
    method: string;
    /** The operands, starting with the method's receiver. */
    operands: Expression[];
    /** The method of the second operand, such as `__radd__`, that is called if `method` cannot be. */
    reflected?: string;
    /** Its type if all operands are literals, where that is not theirs, as for `1 / 2`. */
    literalType?: string;
}
/** A number, string, collection or other literal value. */
export interface Literal {
    /** Identifies the type of node. */
    node: 'literal';
    /** The whole literal. */
    span: Span;
    /**
     * The standard type of a variable that is initialized with it, such as `Int`. `A|B` means the
     * first of these that the standard library has.
     */
    type?: string;
    /** Other standard types that it becomes where a parameter has one. The first is preferred. */
    alsoFits?: string[];
    /** The value of an integer. It selects a tuple's part, and tells generic arguments apart. */
    integer?: number;
    /**
     * Its elements, or the expressions that are interpolated into it. A comprehension has one
     * `Scope`, with its loop variables and then its element.
     */
    parts?: Item[];
    /**
     * For each generic parameter of its type in turn, one of the expressions in `parts` that has that
     * type, such as a key and a value. The default is the first part.
     */
    samples?: Expression[];
    /** Its type, where calls must match it exactly. */
    exactType?: ExactType;
    /** For a tuple that has no declared type, each element's label, or else an empty string. */
    tupleLabels?: string[];
}
/** An operand with the caller's sign of mutation (`&x`) or transfer (`x^`). */
export interface Marked {
    /** Identifies the type of node. */
    node: 'marked';
    /** The operand with its sign. */
    span: Span;
    /** What the sign means. */
    mark: 'mutate' | 'consume';
    /** The expression that is marked. The node has the same type. */
    operand: Expression;
}
/** One element of a collection: the value of a loop variable. */
export interface ElementOf {
    /** Identifies the type of node. */
    node: 'element';
    /** The part of the loop that names the collection. */
    span: Span;
    /** What the loop iterates over. */
    collection: Expression;
}
/** Any other construct. The names inside it are resolved. */
export interface Opaque {
    /** Identifies the type of node. */
    node: 'opaque';
    /** The whole construct. */
    span: Span;
    /** The nodes inside it. */
    parts: Item[];
    /** Its type, if it states one as a cast does. The first of `parts` is expected to have it. */
    type?: Expression;
    /**
     * The expressions of which one is its value, as the branches of `a if b else c` are. As the type
     * of a parameter, the types that it may have. Names are linked only if they are in `parts` too.
     */
    oneOf?: Expression[];
    /** The type that it states, where calls must match that exactly. */
    exactType?: ExactType;
    /** For the type of a tuple, each element's label, or else an empty string. */
    tupleLabels?: string[];
    /** Set for a statement after which its block does not go on. `jump` is `break` or `continue`. */
    exit?: 'return' | 'raise' | 'jump';
}
