/** Overload resolution: finds the overloads of a call or an operator, and selects among them. */
import type { Argument, Call, Item, Operation } from '../../model/syntax.ts';
import { extentOf } from '../../model/syntax.ts';
import { filterCandidates, type LookupResult, topCandidates } from '../graph/candidates.ts';
import { type Entity, isCallable, rulesOf, type Scope } from '../graph/entity.ts';
import type { CallResolution, GenericArguments, Type, ViableOverload } from '../graph/values.ts';
import { evaluate, typeOf } from './evaluate.ts';
import { acceptsGenericArguments } from './generic-arguments.ts';
import { findMember, initializersOf, substitute } from './members.ts';
import { matchOverload, parameterTypeAt } from './overloads.ts';
import { INCOMPATIBLE, matchesDeclaredType, rankByTypes } from './ranking.ts';
import { commonType } from './types.ts';

/** The arguments of a call, and the scope that they are written in. */
export interface CallSite extends Pick<Call, 'builtin'> {
  args: readonly Argument[];
  scope: Scope;
  /** The compile-time arguments in brackets before them. */
  genericArguments?: GenericArguments;
}

/** Returns undefined if the callee is unknown, or if the brackets hold generic arguments. */
export function resolveCall(call: Call, scope: Scope): CallResolution | undefined {
  const { calls } = scope.file;
  const resolution = calls.get(call) ?? computeResolution(call, scope);
  if (resolution) calls.set(call, resolution);
  return resolution;
}

function computeResolution(call: Call, scope: Scope): CallResolution | undefined {
  if (call.brackets === 'generic') return undefined;
  const callee = evaluate(call.callee, scope);
  if (!callee) return undefined;

  const isRound = call.brackets === 'round';
  const site = { args: call.arguments, scope };
  switch (callee.kind) {
    case 'declarations': {
      const isCall =
        isRound || topCandidates(callee.found).some(({ kind }) => kind === 'subscript');
      if (!isCall) return undefined;
      return resolveOverloads('named', callee.found, {
        args: call.arguments,
        scope,
        builtin: call.builtin,
        genericArguments: callee.genericArguments,
      });
    }
    case 'type': {
      if (!isRound) return undefined;
      const initializers = initializersOf(callee.type, scope.file);
      const candidates = filterCandidates([initializers], isCallable) ?? [];
      return resolveOverloads('initializer', { candidates, receiver: callee.type }, site);
    }
    case 'instance': {
      const { protocol } = rulesOf(scope.file);
      return resolveImplicitCall(callee.type, isRound ? protocol?.call : protocol?.subscript, site);
    }
  }
}

/** Resolves an operator as a call of its method on the first operand. */
export function resolveOperation(operation: Operation, scope: Scope): CallResolution | undefined {
  const receiver = typeOf(operation.operands[0], scope);
  return resolveImplicitCall(receiver, operation.method, callSiteOf(operation, scope));
}

/** Presents the operands after the first as the arguments of a call. */
export function callSiteOf({ operands }: Operation, scope: Scope): CallSite {
  const args = operands.slice(1).map((value) => ({ value, span: extentOf(value) }));
  return { args, scope };
}

/** Resolves a call of a method that the code does not name, as for an operator or a loop. */
export function resolveImplicitCall(
  receiver: Type | undefined,
  method: string | undefined,
  site: CallSite,
): CallResolution | undefined {
  if (!receiver || method === undefined) return undefined;
  const members = findMember(receiver, method, site.scope.file);
  if (!members) return undefined;
  const candidates = filterCandidates(members.candidates, isCallable) ?? [];
  return resolveOverloads('operator', { candidates, receiver, onValue: true }, site);
}

function resolveOverloads(
  form: CallResolution['form'],
  found: LookupResult,
  site: CallSite,
): CallResolution {
  const groups = found.candidates
    .map((group) => group.map((entity) => matchCandidate(entity, found, site)))
    .map((group) => group.filter((overload) => overload !== undefined))
    .filter((group) => group.length > 0)
    .map((group) => (form === 'named' ? narrowByGenericArguments(group, site) : group));

  // Ranking evaluates the arguments, and one such as `.zero` needs its expected type for that.
  expectArgumentTypes(groups[0] ?? [], found.receiver, site);
  const { viable, best } = selectOverloads(groups, site);
  return { form, found, viable, best: best.filter((it) => mayExist(it, found, site)) };
}

/** Keeps the overloads that take the compile-time arguments, unless that leaves none. */
function narrowByGenericArguments(group: ViableOverload[], site: CallSite): ViableOverload[] {
  if (group.length === 1) return group;
  const accepting = group.filter(
    ({ entity }) =>
      hasUnknownHead(entity) || acceptsGenericArguments(entity, site.genericArguments),
  );
  return accepting.length > 0 ? accepting : group;
}

/** Whether its parameters are left out, or shortened to one that has no name and no type. */
function hasUnknownHead({ declaration: { parameters } }: Entity): boolean {
  return !parameters || parameters.some(({ variadic, name, type }) => variadic && !name && !type);
}

/**
 * A generated overload exists only for some types. If a macro of its name can generate others, the
 * arguments must be known to have one of those types.
 */
function mayExist(overload: ViableOverload, found: LookupResult, site: CallSite): boolean {
  const listsTypes = overload.parameters.some((it) => it?.type?.node === 'opaque' && it.type.oneOf);
  const isGenerated = listsTypes || overload.entity.declaration.generated;
  if (!isGenerated || site.args.length === 0) return true;
  const { score } = rankByTypes([overload], site.args, site.scope);
  if (score !== 0) return score !== INCOMPATIBLE;
  return !found.candidates.some((group) => group.some(({ kind }) => kind === 'macro'));
}

function matchCandidate(
  entity: Entity,
  found: LookupResult,
  { args, scope, builtin }: CallSite,
): ViableOverload | undefined {
  if (!isCallable(entity)) return undefined;
  // An inventory may list an overload without its parameters. It could take any arguments.
  const isListed = entity.scope.file.module.library.origin === 'inventory';
  if (isListed && !entity.declaration.parameters) return { entity, parameters: [] };

  const hasImplicitReceiver = found.onValue === true || entity.kind === 'initializer';
  const overload = matchOverload(entity, args, hasImplicitReceiver);
  if (!overload || !builtin) return overload;

  // The compiler's own overload is assumed, unless an argument has a declared type that matches.
  return matchesDeclaredType(overload, args, scope) ? overload : undefined;
}

/** Selects the first group that can take the arguments' types, or else the first group of all. */
function selectOverloads(
  groups: readonly ViableOverload[][],
  { args, scope }: CallSite,
): Pick<CallResolution, 'viable' | 'best'> {
  const first = groups[0] ?? [];
  const hasChoice = groups.length > 1 || first.length > 1;
  if (!hasChoice) return { viable: first, best: first };

  for (const [index, group] of groups.entries()) {
    const { best, score } = rankByTypes(group, args, scope);
    if (score === INCOMPATIBLE) continue;

    const isUnconfirmed = score === 0 && args.length > 0;
    const tied = isUnconfirmed ? equallyLikely(best, groups.slice(index + 1).flat()) : [];
    if (tied.length === 0) return { viable: group, best };

    const viable = [...group, ...tied];
    return { viable, best: rankByTypes(viable, args, scope).best };
  }
  return { viable: first, best: first };
}

/** Returns the overloads of lower precedence that stay possible when no argument type matches. */
function equallyLikely(
  selected: readonly ViableOverload[],
  lower: ViableOverload[],
): ViableOverload[] {
  // A macro may never have generated its overloads for these arguments.
  if (selected.every(({ entity }) => entity.declaration.generated)) return lower;
  // A library's overloads add to those of the prelude, and do not shadow them.
  if (selected.every(({ entity }) => entity.symbol)) {
    return lower.filter(({ entity }) => entity.symbol?.prelude);
  }
  return [];
}

/** Expects of each argument the type on which the overloads agree for it. */
function expectArgumentTypes(
  overloads: readonly ViableOverload[],
  receiver: Type | undefined,
  { args, scope }: CallSite,
): void {
  const typeAt = (index: number): Type | undefined =>
    commonType(overloads.map((overload) => substitute(parameterTypeAt(overload, index), receiver)));
  args.forEach(({ value }, index) => expectType(value, () => typeAt(index), scope));
}

/**
 * Records the type that the context expects of a member without a base, such as `.zero` or
 * `.random(in: range)`. For any other expression, `computeType` is not called.
 */
export function expectType(
  expression: Item,
  computeType: () => Type | undefined,
  scope: Scope,
): void {
  const member = expression.node === 'call' ? expression.callee : expression;
  if (member.node !== 'member' || member.base) return;
  const type = computeType();
  if (type) scope.file.expectedTypes.set(member, type);
}
