/** Infers the types of loop variables, and of the parts of tuples. */
import type { Call, Expression, TuplePart } from '../../model/syntax.ts';
import { topCandidates } from '../graph/candidates.ts';
import { rulesOf, type Scope } from '../graph/entity.ts';
import type { Type } from '../graph/values.ts';
import { resultTypes } from './call-results.ts';
import { resolveImplicitCall } from './calls.ts';
import { resolveName, typeOf } from './evaluate.ts';
import { standardType, tupleOf } from './literals.ts';
import { findMember, memberType } from './members.ts';
import { commonType } from './types.ts';

/** Returns the type of a loop variable over a collection. */
export function elementOf(collection: Expression, scope: Scope): Type | undefined {
  const { zip, enumerate, index } = rulesOf(scope.file).builtIns ?? {};
  if (collection.node === 'call' && !collection.arguments.some(({ spread }) => spread)) {
    const elements = (): (Type | undefined)[] =>
      collection.arguments.map(({ value }) => elementOf(value, scope));
    if (callsStandard(collection, zip, scope)) return tupleOf(elements(), scope);
    if (callsStandard(collection, enumerate, scope)) {
      return tupleOf([standardType(index, scope), elements()[0]], scope);
    }
  }
  return elementOfType(typeOf(collection, scope), scope);
}

function callsStandard({ callee }: Call, name: string | undefined, scope: Scope): boolean {
  const [entity] = topCandidates(resolveName(callee, scope));
  return entity !== undefined && entity.name === name && entity.scope.file.module.library.standard;
}

/** Follows the language's `protocol` rule. */
function elementOfType(collection: Type | undefined, scope: Scope): Type | undefined {
  if (!collection) return undefined;
  const { iterate, next, subscript, element } = rulesOf(scope.file).protocol ?? {};

  if (iterate !== undefined) {
    const iterators = methodResultTypes(collection, iterate, scope);
    return commonType(iterators.flatMap((iterator) => methodResultTypes(iterator, next, scope)));
  }

  const declared = element === undefined ? undefined : memberType(collection, element, scope.file);
  if (declared || subscript === undefined) return declared;

  const found = findMember(collection, subscript, scope.file);
  if (!found) return undefined;
  const best = topCandidates(found).map((entity) => ({ entity, parameters: [] }));
  return commonType(resultTypes({ found, best }, { args: [], scope }));
}

/** Returns the possible results of calling a method without arguments. */
function methodResultTypes(
  receiver: Type | undefined,
  method: string | undefined,
  scope: Scope,
): (Type | undefined)[] {
  const site = { args: [], scope };
  const resolution = resolveImplicitCall(receiver, method, site);
  return resolution ? resultTypes(resolution, site) : [undefined];
}

/** Returns the types of a tuple's parts, or undefined for any other type. */
function partsOf(type: Type | undefined, { file }: Scope): Type['parts'] {
  return type?.entity.name === rulesOf(file).builtIns?.tuple ? type?.parts : undefined;
}

export function typeOfPart({ tuple, path }: TuplePart, scope: Scope): Type | undefined {
  return path.reduce((type, index) => partsOf(type, scope)?.[index], typeOf(tuple, scope));
}

/** Returns the type of `pair[0]`, if `type` is a tuple and the subscript is an integer. */
export function typeOfIndexedPart(type: Type, call: Call, scope: Scope): Type | undefined {
  const index = call.arguments[0]?.value;
  if (call.brackets !== 'square' || index?.node !== 'literal') return undefined;
  return index.integer === undefined ? undefined : partsOf(type, scope)?.[index.integer];
}
