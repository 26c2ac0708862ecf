/**
 * What the resolver infers about expressions: types, values and resolved calls. This is only as
 * much of a type system as finding members takes. Whatever is not certain is `undefined`.
 */
import type { Argument, Parameter } from '../../model/syntax.ts';
import type { LookupResult } from './candidates.ts';
import type { Entity, Scope } from './entity.ts';

/**
 * Maps generic parameters to their type arguments. A parameter that is absent is unknown. A
 * constant argument is a `Type` too, whose entity is the constant.
 */
export type Bindings = ReadonlyMap<Entity, Type>;

export interface Type {
  /** A declared type or trait, a generic parameter, an associated type or an alias of traits. */
  entity: Entity;
  /** Its type arguments, such as `T` to `Int` for `List[Int]`. */
  bindings: Bindings;
  /** The arguments of its variadic generic parameter, as for `Tuple[Int, String]`, if listed. */
  parts?: readonly (Type | undefined)[];
  /** Whether it is the enclosing type (`Self`), which `substitute` replaces with the receiver's. */
  self?: boolean;
  /** For an associated type, the type that it is a member of: `T` in `T.Element`. */
  base?: Type;
  /** Whether it stands for a constant among generic arguments, and so is no type of a value. */
  constant?: boolean;
  /** The alias by which the code named it, which may have extensions of its own. */
  alias?: Entity;
  /** The number of types in it, itself included. Limits on this keep inference finite. */
  size: number;
}

/** What an expression evaluates to. */
export type Value = TypeValue | InstanceValue | DeclarationsValue;

/** The expression names a type, as `List[Int]` does. */
export interface TypeValue {
  kind: 'type';
  type: Type;
  /** Set if the type is generic and its arguments may still follow in brackets. */
  template?: TypeTemplate;
}

/** The expression is a run-time value or a constant, as `[1, 2]` is. */
export interface InstanceValue {
  kind: 'instance';
  type: Type;
}

/** The expression names something that has no type here: overloads, a namespace or a module. */
export interface DeclarationsValue {
  kind: 'declarations';
  found: LookupResult;
  /** The generic arguments that were given before the call, as `Int` is in `parse[Int](text)`. */
  genericArguments?: GenericArguments;
}

/** A generic type or alias, before its arguments are applied. */
export interface TypeTemplate {
  /** The type or alias that declares the generic parameters. */
  owner: Entity;
  /** The type, written in terms of those parameters. */
  type: Type;
  /** The type that the alias was accessed on, if it is a member. */
  receiver?: Type;
}

export interface GenericArguments {
  arguments: readonly Argument[];
  /** The scope that they are written in. */
  scope: Scope;
}

/** An overload whose parameters accept the number and the labels of a call's arguments. */
export interface ViableOverload {
  entity: Entity;
  /** The parameter for each argument. Undefined for positional ones from a spread onwards. */
  parameters: (Parameter | undefined)[];
}

/** The outcome of overload resolution for one call. */
export interface CallResolution {
  /**
   * How the call refers to its overloads.
   * - `named`: the callee is their name, as in `print(x)`.
   * - `initializer`: the callee is a type, as in `List()`.
   * - `operator`: they implement an operator of a value, as in `items[0]` or `a + b`.
   */
  form: 'named' | 'initializer' | 'operator';
  /** All overloads, viable or not. */
  found: LookupResult;
  /** The viable overloads of the group that was selected. Empty if none is viable. */
  viable: ViableOverload[];
  /** Those of `viable` that match the types of the arguments best. */
  best: ViableOverload[];
}
