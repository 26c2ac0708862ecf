/** Infers the types of literals, with the generic arguments that their elements imply. */
import type { Expression, Item, Literal } from '../../model/syntax.ts';
import { foundOnly, topCandidates } from '../graph/candidates.ts';
import { createEntity, genericParametersOf } from '../graph/declarations.ts';
import { type Entity, graphOf, rulesOf, type Scope } from '../graph/entity.ts';
import { findInPrelude } from '../graph/exports.ts';
import type { Type } from '../graph/values.ts';
import { primitiveType, resolveName, typeOf, valueOfLookup } from './evaluate.ts';
import { createType } from './types.ts';

/** How many operands and aliases `isLiteral` looks at. */
const MAX_LITERAL_STEPS = 64;

const STATEMENT_NODES = new Set(['declaration', 'extension', 'import', 'include', 'scope']);

/** Returns a type that needs no import. `A|B` means the first of these that exists. */
export function standardType(name: string | undefined, scope: Scope): Type | undefined {
  if (name === undefined) return undefined;
  if (rulesOf(scope.file).primitiveLiterals) return primitiveType(name, scope);

  const graph = graphOf(scope.file);
  const candidates = name
    .split('|')
    .map((alternative) => findInPrelude(graph, alternative))
    .find((found) => found !== undefined);
  const value = candidates && valueOfLookup({ candidates });
  return value?.kind === 'type' ? value.type : undefined;
}

/** Returns the tuple with these parts, if the language has a `tuple` type. */
export function tupleOf(parts: Type['parts'], scope: Scope): Type | undefined {
  const tuple = standardType(rulesOf(scope.file).builtIns?.tuple, scope);
  return tuple && createType(tuple.entity, tuple.bindings, parts);
}

/** Applies a generic type to types, which go to those of its parameters that take one. */
export function withTypeArguments(generic: Type, types: readonly (Type | undefined)[]): Type {
  const bindings = new Map(generic.bindings);
  for (const [index, parameter] of typeParametersOf(generic).entries()) {
    const type = types[index];
    if (type) bindings.set(parameter, type);
  }
  return createType(generic.entity, bindings);
}

/** Leaves out the generic parameters that are constants, or are inferred. */
function typeParametersOf({ entity }: Type): Entity[] {
  return genericParametersOf(entity).filter(
    (generic) => !generic.parameter?.inferred && valueOfLookup(foundOnly(generic))?.kind === 'type',
  );
}

export function typeOfLiteral(literal: Literal, scope: Scope): Type | undefined {
  const type = standardType(literal.type, scope);
  const { parts = [] } = literal;
  if (!type || parts.length === 0) return type;
  if (literal.type === rulesOf(scope.file).builtIns?.tuple) {
    return typeOfTuple(parts, scope) ?? type;
  }

  const parameterCount = typeParametersOf(type).length;
  const samples = literal.samples ?? (parameterCount === 1 ? parts.slice(0, 1) : []);
  if (parameterCount === 0 || samples.length === 0) return type;
  const inner = scopeOfElements(parts, scope);
  const types = samples.map((sample) => (isExpression(sample) ? typeOf(sample, inner) : undefined));
  return withTypeArguments(type, types);
}

function isExpression(item: Item): item is Expression {
  return !STATEMENT_NODES.has(item.node);
}

function typeOfTuple(parts: readonly Item[], scope: Scope): Type | undefined {
  if (!parts.every(isExpression)) return undefined;
  // An opaque part may unpack into any number of others.
  if (parts.some((part) => part.node === 'opaque' && !typeOf(part, scope))) return undefined;
  const types = parts.map((part) => typeOf(part, scope));
  return tupleOf(types, scope);
}

/** Binds the loop variables of a comprehension, which the walk may not have reached yet. */
function scopeOfElements([first]: readonly Item[], outer: Scope): Scope {
  let scope = outer;
  for (const item of first?.node === 'scope' ? first.items : []) {
    // A pattern's tuple comes before its names, and must not see them.
    if (isExpression(item)) typeOf(item, scope);
    if (item.node !== 'declaration') continue;
    const table = new Map([[item.name, [createEntity(item, scope)]]]);
    scope = { file: scope.file, parent: scope, table };
  }
  return scope;
}

/**
 * Whether an expression is made of literals alone, and so may still convert to another type. A
 * constant counts if its declaration gives it no type.
 */
export function isLiteral(start: Expression, startScope: Scope): boolean {
  const pending = [{ expression: start, scope: startScope }];
  for (const { expression, scope } of pending) {
    if (pending.length > MAX_LITERAL_STEPS) return false;
    if (expression.node === 'literal') continue;
    if (expression.node === 'operation') {
      for (const operand of expression.operands) pending.push({ expression: operand, scope });
      continue;
    }
    const [constant] = topCandidates(resolveName(expression, scope));
    if (constant?.kind !== 'alias') return false;
    const { type, value } = constant.declaration;
    if (type || !value) return false;
    pending.push({ expression: value, scope: constant.scope });
  }
  return true;
}
