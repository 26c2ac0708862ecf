/** What a call does to its arguments and its receiver. */
import type { Problem } from '../../model/diagnostic.ts';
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
import { type Invocation, invocationOfOperation } from '../core/calls.ts';
import { adapterOf, type Entity, type Scope } from '../core/entity.ts';
import { evaluate } from '../core/evaluate.ts';
import type { Fit } from '../core/overloads.ts';

export interface Effects {
  marks: MutationMark[];
  problems: Problem[];
}

/** An argument or a receiver, and its parameter in each overload. */
interface Passing {
  value: Expression;
  span: Span;
  sign?: Marked['mark'];
  /** The compiler accepts it without the sign, as it does a method's receiver. */
  lenient?: boolean;
  parameter(fit: Fit): Parameter | undefined;
}

/** The caller's sign. That of mutation stands before the whole of `a.b[c]`, wherever a parser hangs it. */
function signOf(expression: Expression): Marked['mark'] | undefined {
  if (expression.node === 'marked') return expression.mark;
  const inner =
    expression.node === 'member'
      ? expression.base
      : expression.node === 'call'
        ? expression.callee
        : undefined;
  return inner && signOf(inner) === 'mutate' ? 'mutate' : undefined;
}

/** Whether it names storage that outlives the call, as a literal, a result or a constant does not. */
function isPlace(expression: Expression, scope: Scope): boolean {
  if (expression.node === 'marked') return isPlace(expression.operand, scope);
  if (expression.node === 'call') {
    return expression.brackets === 'square' && isPlace(expression.callee, scope);
  }
  if (expression.node !== 'name' && expression.node !== 'member') return false;
  if (expression.node === 'member' && !expression.base) return false;
  return (evaluate(expression, scope)?.is ?? 'instance') === 'instance';
}

function receiverOf({ entity }: Fit): Parameter | undefined {
  return entity.kind === 'initializer'
    ? undefined
    : entity.declaration.parameters?.find(({ receiver }) => receiver);
}

function passReceiver(value: Expression, marked: boolean): Passing {
  return {
    value,
    span: extentOf(value),
    sign: marked ? 'mutate' : signOf(value),
    parameter: receiverOf,
  };
}

/** The expression that a call passes as its receiver. */
function receiverIn({ callee }: Call, { form, found }: Invocation): Expression | undefined {
  if (form === 'operator') return callee;
  let named = callee;
  while (named.node === 'call' || named.node === 'marked') {
    named = named.node === 'call' ? named.callee : named.operand;
  }
  return form === 'named' && found.onValue && named.node === 'member' ? named.base : undefined;
}

/** The effect on which all overloads agree. The caller's sign rules out those that would not take it. */
function agreedEffect({ sign, parameter }: Passing, fits: readonly Fit[]): Effect | undefined {
  const all = fits.map((fit) => parameter(fit)?.effect);
  const effects =
    sign === 'mutate'
      ? all.map((one) => (one === 'depends' ? 'mutate' : one)).filter((one) => one !== 'read')
      : all;
  return effects.every((effect) => effect === effects[0]) ? effects[0] : undefined;
}

function missingMark({ span }: Passing, effect: Effect, callee: Entity, { file }: Scope): Problem {
  const written = file.text.slice(span.start, span.end);
  const verb = effect === 'mutate' ? 'mutates' : 'initializes';
  const message = `\`${callee.name}\` ${verb} \`${written}\`. Write \`${adapterOf(file).rules.mutationMark}${written}\`.`;
  return { code: 'missing-mutation-mark', span, message };
}

function judge(passings: readonly Passing[], fits: readonly Fit[], scope: Scope): Effects {
  const { mutationMark, copiesUnlessTransferred } = adapterOf(scope.file).rules;
  const effects: Effects = { marks: [], problems: [] };
  for (const passing of passings) {
    const { sign, span, value, lenient } = passing;
    const effect = agreedEffect(passing, fits);
    if (
      !fits[0] ||
      !effect ||
      effect === 'read' ||
      effect === 'depends' ||
      !(sign || isPlace(value, scope))
    ) {
      continue;
    }
    if (effect === 'consume' && copiesUnlessTransferred && sign !== 'consume') continue;
    effects.marks.push({ span, effect });
    if (mutationMark && effect !== 'consume' && !sign && !lenient) {
      effects.problems.push(missingMark(passing, effect, fits[0].entity, scope));
    }
  }
  return effects;
}

/** `marked`: a sign of mutation stands before the call. */
export function effectsOfCall(
  call: Call,
  invocation: Invocation,
  scope: Scope,
  marked: boolean,
): Effects {
  const passings = call.arguments.map(({ value, span }, index): Passing => ({
    value,
    span,
    sign: signOf(value),
    parameter: ({ parameters }) => parameters[index],
  }));
  const receiver = call.brackets === 'round' ? receiverIn(call, invocation) : undefined;
  if (receiver) {
    passings.unshift({
      ...passReceiver(receiver, marked || signOf(call.callee) === 'mutate'),
      lenient: true,
    });
  }
  return judge(passings, invocation.fits, scope);
}

/** An operator shows by itself what it changes, so it gets no mark; but its operand still needs the caller's sign. */
export function checkOperation(operation: Operation, scope: Scope, marked: boolean): Problem[] {
  const [first] = operation.operands;
  const invocation = adapterOf(scope.file).rules.mutationMark
    ? invocationOfOperation(operation, scope)
    : undefined;
  return first && invocation
    ? judge([passReceiver(first, marked)], invocation.fits, scope).problems
    : [];
}
