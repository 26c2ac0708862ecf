/** Works out which arguments a call mutates, consumes or initializes, its receiver included. */
import type { MutationMark } from '../../model/resolution.ts';
import type { Span } from '../../model/source.ts';
import type { Effect } from '../../model/symbol.ts';
import {
  type Call,
  type Expression,
  extentOf,
  type Marked,
  type Operation,
  type Parameter,
} from '../../model/syntax.ts';
import { type Entity, rulesOf, type Scope } from '../graph/entity.ts';
import type { CallResolution, ViableOverload } from '../graph/values.ts';
import { resolveOperation } from './calls.ts';
import { evaluate } from './evaluate.ts';

/** What the caller writes on an argument to allow an effect, such as `&x` or `x^`. */
type Sigil = Marked['mark'];

/** A change that a call makes to one argument. */
export interface ArgumentEffect extends MutationMark {
  /** The first of the viable overloads, all of which have this effect. */
  callee: Entity;
  sigil?: Sigil;
  /** Whether the argument is the receiver, or the first operand of an operator. */
  isReceiver: boolean;
}

/** An argument or a receiver. */
interface PassedValue {
  value: Expression;
  span: Span;
  sigil?: Sigil;
  /** Its index among the arguments. Undefined for the receiver. */
  index?: number;
}

/** `afterSigil` says that a mutation sigil precedes the whole call, as in `&a.b().c`. */
export function effectsOfCall(
  call: Call,
  resolution: CallResolution,
  scope: Scope,
  afterSigil: boolean,
): ArgumentEffect[] {
  const passed = call.arguments.map(({ value, span }, index): PassedValue => ({
    value,
    span,
    sigil: sigilOf(value),
    index,
  }));
  const receiver = receiverOf(call, resolution);
  if (receiver) {
    passed.unshift(passAsReceiver(receiver, afterSigil || sigilOf(call.callee) === 'mutate'));
  }
  return passed
    .map((argument) => effectOn(argument, resolution.viable, scope))
    .filter((effect) => effect !== undefined);
}

/** Returns the effect of an operator on its first operand, as `+=` has one. */
export function effectOfOperation(
  operation: Operation,
  scope: Scope,
  afterSigil: boolean,
): ArgumentEffect | undefined {
  const [first] = operation.operands;
  const resolution = resolveOperation(operation, scope);
  if (!first || !resolution) return undefined;
  return effectOn(passAsReceiver(first, afterSigil), resolution.viable, scope);
}

/** Returns the expression that a call in round brackets passes as its receiver. */
function receiverOf(call: Call, { form, found }: CallResolution): Expression | undefined {
  if (call.brackets !== 'round') return undefined;
  if (form === 'operator') return call.callee;
  if (form !== 'named' || !found.onValue) return undefined;

  // Generic arguments and sigils may wrap the method's name, as in `&a.method[Int]()`.
  let method = call.callee;
  while (method.node === 'call' || method.node === 'marked') {
    method = method.node === 'call' ? method.callee : method.operand;
  }
  return method.node === 'member' ? method.base : undefined;
}

function passAsReceiver(value: Expression, afterSigil: boolean): PassedValue {
  return { value, span: extentOf(value), sigil: afterSigil ? 'mutate' : sigilOf(value) };
}

/** A mutation sigil applies to the whole of `&a.b[c]`, even if the parser attaches it to `a`. */
function sigilOf(expression: Expression): Sigil | undefined {
  if (expression.node === 'marked') return expression.mark;

  let leftPart: Expression | undefined;
  if (expression.node === 'member') leftPart = expression.base;
  else if (expression.node === 'call') leftPart = expression.callee;
  return leftPart && sigilOf(leftPart) === 'mutate' ? 'mutate' : undefined;
}

function effectOn(
  passed: PassedValue,
  overloads: readonly ViableOverload[],
  scope: Scope,
): ArgumentEffect | undefined {
  const { value, span, sigil, index } = passed;
  const callee = overloads[0]?.entity;
  const effect = agreedEffect(passed, overloads);
  if (!callee || !effect || effect === 'read' || effect === 'depends') return undefined;
  if (!sigil && !isLvalue(value, scope)) return undefined;

  const consumesCopy =
    effect === 'consume' && sigil !== 'consume' && rulesOf(scope.file).copiesUnlessTransferred;
  if (consumesCopy) return undefined;
  return { span, effect, callee, sigil, isReceiver: index === undefined };
}

/** Returns the effect on which all of the overloads agree, if they do. */
function agreedEffect(
  passed: PassedValue,
  overloads: readonly ViableOverload[],
): Effect | undefined {
  let effects = overloads.map((overload) => parameterFor(passed, overload)?.effect);
  if (passed.sigil === 'mutate') {
    // The sigil rules out the overloads that only read, and decides for those that can do either.
    effects = effects
      .filter((effect) => effect !== 'read')
      .map((effect) => (effect === 'depends' ? 'mutate' : effect));
  }
  const [first] = effects;
  return effects.every((effect) => effect === first) ? first : undefined;
}

function parameterFor({ index }: PassedValue, overload: ViableOverload): Parameter | undefined {
  if (index !== undefined) return overload.parameters[index];
  const { entity } = overload;
  if (entity.kind === 'initializer') return undefined;
  return entity.declaration.parameters?.find(({ receiver }) => receiver);
}

/** Whether an expression names storage that outlives the call, unlike a literal or a result. */
function isLvalue(expression: Expression, scope: Scope): boolean {
  switch (expression.node) {
    case 'marked':
      return isLvalue(expression.operand, scope);
    case 'call':
      return expression.brackets === 'square' && isLvalue(expression.callee, scope);
    case 'member':
      return expression.base !== undefined && mayBeInstance(expression, scope);
    case 'name':
      return mayBeInstance(expression, scope);
    default:
      return false;
  }
}

function mayBeInstance(expression: Expression, scope: Scope): boolean {
  const value = evaluate(expression, scope);
  return !value || value.kind === 'instance';
}
