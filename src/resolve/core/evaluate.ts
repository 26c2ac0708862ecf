/** What names denote and what expressions are. Each answer is kept with its file. */
import { LIMITS } from '../../model/limits.ts';
import type { Expression, Literal, Member } from '../../model/syntax.ts';
import { isAccessible } from './access.ts';
import { elementOf, operationResult, valueOfCall } from './calls.ts';
import { createEntity, genericsOf, headOf, madeUp } from './declarations.ts';
import {
  adapterOf,
  type Entity,
  filterTiers,
  type Found,
  isCallable,
  isNominal,
  isTrait,
  type Scope,
} from './entity.ts';
import { inPrelude, reachedThrough } from './exports.ts';
import { acceptedBy, inNamespaces, lookup } from './lookup.ts';
import { memberOf, selfTypeOf, substitute, traitsIn } from './members.ts';
import { instance, type Type, typeFor, type Value } from './types.ts';

let depth = 0;

/** One declaration can lead to another without end. Past the limit on nesting, the answer is unknown. */
function bounded<Result>(compute: () => Result | undefined): Result | undefined {
  if (depth > LIMITS.nesting) return undefined;
  depth++;
  try {
    return compute();
  } finally {
    depth--;
  }
}

/** A question that leads back to itself finds no answer. */
function remembered<Result>(
  memo: Map<Expression, Result | undefined>,
  key: Expression,
  compute: () => Result | undefined,
): Result | undefined {
  const known = memo.get(key);
  if (known || memo.has(key)) return known;
  memo.set(key, undefined);
  const result = bounded(compute);
  memo.set(key, result);
  return result;
}

/** The declarations that a name or a member may mean. */
export function denote(expression: Expression, scope: Scope): Found | undefined {
  if (expression.node === 'name') {
    const { name, role, root, span, primitive } = expression;
    if (primitive) return undefined;
    return remembered(scope.file.found, expression, () =>
      lookup({ name, role, root, at: span.start }, scope),
    );
  }
  return expression.node === 'member'
    ? remembered(scope.file.found, expression, () => denoteMember(expression, scope))
    : undefined;
}

function denoteMember(member: Member, scope: Scope): Found | undefined {
  const expected = scope.file.expected.get(member);
  const base: Value | undefined = member.base
    ? evaluate(member.base, scope)
    : expected && { is: 'type', type: expected };
  const found = base && memberOfValue(base, member.name, scope);
  for (const accepts of acceptedBy(member.role)) {
    const tiers = filterTiers(found?.tiers, accepts);
    if (tiers) return tiers === found?.tiers ? found : { ...found, tiers };
  }
  return undefined;
}

/** A type's private members are found only when it has no others, so that their use can be reported. */
export function memberOfValue(base: Value, name: string, { file }: Scope): Found | undefined {
  if (base.is !== 'names') {
    const found = memberOf(base.type, name, file);
    const tiers = filterTiers(found?.tiers, (member) => isAccessible(member, file)) ?? found?.tiers;
    return tiers && { tiers, receiver: base.type, onValue: base.is === 'instance' };
  }
  const module = base.found.tiers[0]?.[0]?.module;
  const tiers = module ? reachedThrough(module, name) : inNamespaces(base.found.tiers, name, file);
  return tiers && { tiers };
}

export function evaluate(expression: Expression, scope: Scope): Value | undefined {
  return remembered(scope.file.values, expression, () => compute(expression, scope));
}

export function typeNamed(expression: Expression | undefined, scope: Scope): Type | undefined {
  const value = expression && evaluate(expression, scope);
  return value?.is === 'type' ? value.type : undefined;
}

export function typeOf(expression: Expression | undefined, scope: Scope): Type | undefined {
  const value = expression && evaluate(expression, scope);
  return value?.is === 'instance' ? value.type : undefined;
}

function compute(expression: Expression, scope: Scope): Value | undefined {
  switch (expression.node) {
    case 'name':
    case 'member': {
      if (expression.node === 'name' && expression.primitive) {
        return { is: 'type', type: primitiveType(expression.name, scope) };
      }
      const isSelf =
        expression.node === 'name' && expression.name === adapterOf(scope.file).rules.selfType;
      const self = isSelf ? enclosingType(scope) : undefined;
      if (self) return { is: 'type', type: self };
      const found = denote(expression, scope);
      return found && valueOfFound(found);
    }
    case 'call':
      return valueOfCall(expression, scope);
    case 'operation':
      return instance(operationResult(expression, scope));
    case 'literal':
      return instance(typeOfLiteral(expression, scope));
    case 'marked':
      return evaluate(expression.operand, scope);
    case 'element':
      return instance(elementOf(typeOf(expression.collection, scope), scope));
    case 'opaque':
      return instance(typeNamed(expression.type, scope));
  }
}

function enclosingType(start: Scope): Type | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const { container, headOf: head } = scope;
    if (container && container.kind !== 'namespace') return selfTypeOf(container);
    if (head && !head.extension && (isNominal(head) || isTrait(head))) return selfTypeOf(head);
  }
  return undefined;
}

function primitiveType(name: string, { file }: Scope): Type {
  const { world, top } = file.module.library;
  const primitives = (world.primitives ??= new Map<string, Entity>());
  const entity = primitives.get(name) ?? {
    ...createEntity(madeUp('struct', name), top.entity.scope),
    primitive: true,
  };
  primitives.set(name, entity);
  return typeFor(entity);
}

function standsForType(generic: Entity): boolean {
  return !generic.parameter?.inferred && valueOfFound({ tiers: [[generic]] })?.is === 'type';
}

function typeOfLiteral({ type: names, parts }: Literal, scope: Scope): Type | undefined {
  if (names !== undefined && adapterOf(scope.file).rules.primitiveLiterals) {
    return primitiveType(names, scope);
  }
  const tiers = names
    ?.split('|')
    .map((name) => inPrelude(scope.file.module.library.world, name))
    .find(Boolean);
  const value = tiers && valueOfFound({ tiers });
  if (value?.is !== 'type') return undefined;
  const first = parts?.[0];
  const [element, other] = genericsOf(value.type.entity).filter(standsForType);
  const isExpression =
    first?.node === 'literal' || first?.node === 'call' || first?.node === 'name';
  const inner = element && !other && isExpression ? typeOf(first, scope) : undefined;
  return element && inner ? typeFor(value.type.entity, new Map([[element, inner]])) : value.type;
}

export function valueOfFound(found: Found): Value | undefined {
  const [entity, rival] = found.tiers[0] ?? [];
  if (!entity) return undefined;
  if (entity.module || entity.kind === 'namespace' || isCallable(entity)) {
    return { is: 'names', found };
  }
  if (rival && rival.scope.file.module !== entity.scope.file.module) return undefined;
  if (isNominal(entity) || isTrait(entity)) {
    const type = typeFor(entity);
    const template = entity.declaration.typeParameters?.length ? selfTypeOf(entity) : undefined;
    return {
      is: 'type',
      type,
      template: template && { owner: entity, type: { ...template, self: false } },
    };
  }
  if (entity.kind === 'alias') return bounded(() => valueOfAlias(entity, found.receiver));
  const type = typeOfVariable(entity);
  return instance(found.receiver ? substitute(type, found.receiver) : type);
}

function typeOfVariable(entity: Entity): Type | undefined {
  const {
    parameter,
    declaration: { type, value },
    owner,
  } = entity;
  if (parameter?.variadic) return undefined;
  if (parameter?.receiver) return typeNamed(type, entity.scope) ?? enclosingType(entity.scope);
  if (entity.kind === 'case') return owner && selfTypeOf(owner);
  return type ? typeNamed(type, headOf(entity)) : typeOf(value, headOf(entity));
}

/** An alias may stand for a type or for a constant. So may a compile-time parameter and an associated type. */
function valueOfAlias(entity: Entity, receiver: Type | undefined): Value | undefined {
  const { type: bound, value: written, typeParameters } = entity.declaration;
  const head = headOf(entity);
  const seen = (type: Type): Type | undefined =>
    receiver || typeParameters?.length ? substitute(type, receiver) : type;
  if (entity.parameter?.variadic) return undefined;
  const declared = typeNamed(bound, head);
  if (declared && isNominal(declared.entity)) return instance(seen(declared));
  if (!written) {
    const size = 1 + (receiver?.size ?? 0);
    const type = entity.generic
      ? seen(typeFor(entity))
      : { ...typeFor(entity), base: receiver, size };
    return type && size <= LIMITS.nesting ? { is: 'type', type } : undefined;
  }
  const value = evaluate(written, head);
  if (!value) {
    const joinsTraits = written.node === 'operation' && traitsIn(written, head).length > 0;
    return joinsTraits ? { is: 'type', type: typeFor(entity) } : undefined;
  }
  if (value.is === 'names') return value;
  const type = seen(value.type);
  if (value.is === 'instance' || !type) return instance(type);
  const template = typeParameters?.length
    ? { owner: entity, type: { ...value.type, alias: entity }, receiver }
    : value.template;
  return { is: 'type', type: { ...type, alias: entity }, template };
}
