/**
 * The two questions that the resolver answers about an expression: which declarations a name refers
 * to (`resolveName`), and what type or value an expression has (`evaluate`). No code is run. Each
 * answer is memoized in the expression's file, and is undefined wherever it is not certain.
 *
 * This file, lookup.ts, members.ts and the files on calls are mutually recursive: finding a member
 * takes the type of its base, which may be the result of a call, whose callee is a name.
 */
import { LIMITS } from '../../model/limits.ts';
import type { Expression, Member, Name, Opaque } from '../../model/syntax.ts';
import { isAccessible } from '../graph/access.ts';
import { filterCandidates, type LookupResult, topCandidates } from '../graph/candidates.ts';
import { createEntity, placeholderDeclaration, signatureScopeOf } from '../graph/declarations.ts';
import {
  type Entity,
  isCallable,
  isNominal,
  isTrait,
  rulesOf,
  type Scope,
} from '../graph/entity.ts';
import { findInModule } from '../graph/exports.ts';
import type { Type, Value } from '../graph/values.ts';
import { valueOfAlias } from './aliases.ts';
import { valueOfCall } from './call-results.ts';
import { typeOfCaughtError } from './caught-errors.ts';
import { elementOf, typeOfPart } from './elements.ts';
import { standardType, typeOfLiteral, withTypeArguments } from './literals.ts';
import { findInNamespaces, lookup } from './lookup.ts';
import { findMember, selfTypeOf, substitute } from './members.ts';
import { typeOfOperation } from './operators.ts';
import { filtersForRole } from './roles.ts';
import { commonType, createType, instanceOf } from './types.ts';

/** Returns the declarations that a name or a member access refers to. Other nodes have none. */
export function resolveName(expression: Expression, scope: Scope): LookupResult | undefined {
  const { lookups } = scope.file;
  if (expression.node === 'member') {
    return memoized(lookups, expression, () => resolveMember(expression, scope));
  }
  if (expression.node !== 'name' || expression.primitive) return undefined;
  const { name, role, root, span } = expression;
  return memoized(lookups, expression, () =>
    lookup({ name, role, root, offset: span.start }, scope),
  );
}

export function evaluate(expression: Expression, scope: Scope): Value | undefined {
  return memoized(scope.file.values, expression, () => computeValue(expression, scope));
}

/** Returns the type that an expression names: `Int` for `Int`, and undefined for `1`. */
export function evaluateType(expression: Expression | undefined, scope: Scope): Type | undefined {
  // The type of the `1` in `Int = SIMD[int, 1]` would depend on itself, and is not needed.
  if (expression?.node === 'literal') return undefined;
  const value = expression && evaluate(expression, scope);
  return value?.kind === 'type' ? value.type : undefined;
}

/** Returns the type of an expression's value: `Int` for `1`, and undefined for `Int`. */
export function typeOf(expression: Expression | undefined, scope: Scope): Type | undefined {
  const value = expression && evaluate(expression, scope);
  return value?.kind === 'instance' ? value.type : undefined;
}

/** Computes an answer once. A computation that depends on its own answer gets undefined for it. */
function memoized<Result>(
  memo: Map<Expression, Result | undefined>,
  key: Expression,
  compute: () => Result | undefined,
): Result | undefined {
  const cached = memo.get(key);
  if (cached || memo.has(key)) return cached;
  memo.set(key, undefined);
  const result = withDepthLimit(compute);
  memo.set(key, result);
  return result;
}

let recursionDepth = 0;

/** Gives up on a chain of declarations that is long enough to overflow the stack. */
function withDepthLimit<Result>(compute: () => Result | undefined): Result | undefined {
  if (recursionDepth > LIMITS.nesting) return undefined;
  recursionDepth++;
  try {
    return compute();
  } finally {
    recursionDepth--;
  }
}

function resolveMember(member: Member, scope: Scope): LookupResult | undefined {
  const base = baseOf(member, scope);
  const found = base && findMemberOfValue(base, member.name, scope);
  if (!found) return undefined;

  for (const accepts of filtersForRole(member.role)) {
    const candidates = filterCandidates(found.candidates, accepts);
    if (candidates === found.candidates) return found;
    if (candidates) return { ...found, candidates };
  }
  return undefined;
}

/** A member without a base, such as `.zero`, belongs to the type that its context expects. */
function baseOf(member: Member, scope: Scope): Value | undefined {
  if (member.base) return evaluate(member.base, scope);
  const expected = scope.file.expectedTypes.get(member);
  return expected && { kind: 'type', type: expected };
}

/** Returns what `base.name` refers to, for a base that is a module, namespace, type or instance. */
export function findMemberOfValue(
  base: Value,
  name: string,
  { file }: Scope,
): LookupResult | undefined {
  if (base.kind === 'declarations') {
    const module = topCandidates(base.found)[0]?.module;
    const candidates = module
      ? findInModule(module, name)
      : findInNamespaces(base.found.candidates, name, file);
    return candidates && { candidates };
  }

  const members = findMember(base.type, name, file)?.candidates;
  const accessible = filterCandidates(members, (member) => isAccessible(member, file));
  // Private members are kept if there are no others, so that their use can be reported.
  const candidates = accessible ?? members;
  return candidates && { candidates, receiver: base.type, onValue: base.kind === 'instance' };
}

function computeValue(expression: Expression, scope: Scope): Value | undefined {
  switch (expression.node) {
    case 'name':
    case 'member':
      return valueOfName(expression, scope);
    case 'call':
      return valueOfCall(expression, scope);
    case 'operation':
      return instanceOf(typeOfOperation(expression, scope));
    case 'literal':
      return instanceOf(typeOfLiteral(expression, scope));
    case 'marked':
      return evaluate(expression.operand, scope);
    case 'element':
      return instanceOf(elementOf(expression.collection, scope));
    case 'opaque':
      return instanceOf(typeOfOpaque(expression, scope));
  }
}

function typeOfOpaque({ type, oneOf }: Opaque, scope: Scope): Type | undefined {
  if (type || !oneOf) return evaluateType(type, scope);
  return commonType(oneOf.map((branch) => typeOf(branch, scope)));
}

function valueOfName(use: Name | Member, scope: Scope): Value | undefined {
  if (use.node === 'name') {
    if (use.primitive) return { kind: 'type', type: primitiveType(use.name, scope) };
    const self = use.name === rulesOf(scope.file).selfType ? enclosingType(scope) : undefined;
    if (self) return { kind: 'type', type: self };
  }
  const found = resolveName(use, scope);
  return found && valueOfLookup(found);
}

/** Returns the value of a name that resolved to these candidates. */
export function valueOfLookup(found: LookupResult): Value | undefined {
  const [entity, second] = topCandidates(found);
  if (!entity) return undefined;
  if (entity.module || entity.kind === 'namespace' || isCallable(entity)) {
    return { kind: 'declarations', found };
  }

  // Two modules supply the name with equal precedence, so neither declaration can be trusted.
  const isAmbiguous = second && second.scope.file.module !== entity.scope.file.module;
  if (isAmbiguous) return undefined;

  if (isNominal(entity) || isTrait(entity)) return valueOfTypeDeclaration(entity);
  if (entity.kind === 'alias') return withDepthLimit(() => valueOfAlias(entity, found.receiver));
  const type = typeOfVariable(entity);
  return instanceOf(found.receiver ? substitute(type, found.receiver) : type);
}

function valueOfTypeDeclaration(entity: Entity): Value {
  const generic = entity.declaration.typeParameters?.length ? selfTypeOf(entity) : undefined;
  const template = generic && { owner: entity, type: { ...generic, self: false } };
  return { kind: 'type', type: createType(entity), template };
}

/** Returns the type of a variable, a field, a run-time parameter or an enum case. */
function typeOfVariable(entity: Entity): Type | undefined {
  const { parameter, owner, scope } = entity;
  const { type, value, partOf, caught } = entity.declaration;
  if (parameter?.variadic) return typeOfVariadic(entity);
  if (partOf) return withDepthLimit(() => typeOfPart(partOf, scope));
  if (caught) return withDepthLimit(() => typeOfCaughtError(caught, scope));
  if (parameter?.receiver) return evaluateType(type, scope) ?? enclosingType(scope);
  if (entity.kind === 'case') return owner && selfTypeOf(owner);

  const signatureScope = signatureScopeOf(entity);
  return type ? evaluateType(type, signatureScope) : typeOf(value, signatureScope);
}

/** A variadic parameter is declared with the type of one element, not with its own. */
function typeOfVariadic({ parameter, scope }: Entity): Type | undefined {
  if (parameter?.variadic !== 'positional') return undefined;
  const element = evaluateType(parameter.type, scope);
  const list = standardType(rulesOf(scope.file).builtIns?.variadic, scope);
  return list && element && !isTrait(element.entity)
    ? withTypeArguments(list, [element])
    : undefined;
}

/** Returns the innermost type whose members or signature contain this scope. */
function enclosingType(start: Scope): Type | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const { container, signatureOf: owner } = scope;
    if (container && container.kind !== 'namespace') return selfTypeOf(container);
    const isTypeSignature = owner && !owner.extension && (isNominal(owner) || isTrait(owner));
    if (isTypeSignature) return selfTypeOf(owner);
  }
  return undefined;
}

/** Returns a type that is built into the compiler. Each name has one entity in its language. */
export function primitiveType(name: string, { file }: Scope): Type {
  const { graph, top } = file.module.library;
  graph.primitives ??= new Map();
  let entity = graph.primitives.get(name);
  if (!entity) {
    entity = createEntity(placeholderDeclaration('struct', name), top.entity.scope);
    entity.primitive = true;
    graph.primitives.set(name, entity);
  }
  return createType(entity);
}
