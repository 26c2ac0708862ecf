/**
 * `no-matching-call`, in a language without implicit conversions: no overload takes the types of a
 * call's arguments. Only literals, casts and variables whose `exactType` the adapter states are judged.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type { Argument, ExactType, Expression, Parameter } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { matchOverload } from '../core/overloads.ts';
import type { WalkContext } from '../core/walk.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type Entity, type File, rulesOf } from '../graph/entity.ts';
import { isBuiltInName } from './built-in.ts';
import { isSketch, signatureAdvice } from './calls.ts';
import type { BracketsUse, CallUse, NameUse } from './check.ts';
import { areOverloadsKnownInFull, isScopeKnownInFull } from './known-in-full.ts';
import { restsOnDoubtfulVariable } from './outlines.ts';

interface Operand {
  type: ExactType;
  /** It is absent if that is unknown. */
  isVariable?: boolean;
}

/** Why an overload does not take a call. */
interface Refusal {
  argument: Argument;
  reason: string;
}

export function checkArgumentTypes({ node, resolution, context }: CallUse): Problem[] {
  const { callee, arguments: args } = node;
  const { scope } = context;
  if (callee.node !== 'name' || node.builtin || resolution.viable.length === 0) return [];
  if (!resolution.viable.every(({ parameters }) => parameters.some((it) => it?.exactType))) {
    return [];
  }
  if (!isCompiledAsWritten(context) || isBuiltInName(callee.name, scope.file)) return [];

  const operands = args.map((argument) => operandOf(argument, scope.file));
  const overloads = resolution.found.candidates.flat();
  const refusals = overloads
    .flatMap((overload) => matchOverload(overload, args, false) ?? [])
    .map(({ parameters }) => firstRefusal(args, operands, parameters));
  const [refusal] = refusals;
  if (!refusal || refusals.includes(undefined) || isSketch(node, scope.file)) return [];
  if (!areOverloadsKnownInFull(resolution.found, { ...callee, scope })) return [];

  const fault =
    refusals.length > 1
      ? `No overload of \`${callee.name}\` takes these arguments`
      : `\`${callee.name}\` ${refusal.reason}`;
  const message = `${fault}. ${signatureAdvice(overloads)}`;
  return [{ code: 'no-matching-call', span: refusal.argument.span, message }];
}

/** Checks an operator of the compiler's on two primitive values of different types. */
export function checkOperandTypes({ node, context }: BracketsUse): Problem[] {
  const { callee, arguments: args } = node;
  const { scope } = context;
  if (!node.builtin || callee.node !== 'name' || !isCompiledAsWritten(context)) return [];
  const { name, span } = callee;
  if (!rulesOf(scope.file).checks?.calls?.uniformOperators?.includes(name)) return [];
  const operands = args.map((argument) => operandOf(argument, scope.file));
  const [left, right] = operands.map((operand) => operand?.type);
  if (!isPrimitive(left, scope.file) || !isPrimitive(right, scope.file)) return [];
  if (left.name === right.name) return [];

  const overloads = scope.file.lookups.get(callee)?.candidates.flat() ?? [];
  if (anyTakes(overloads, args, operands) || !isScopeKnownInFull({ name, span, scope })) return [];
  const message = `No \`${name}\` takes ${describe(left)} and ${describe(right)}. Cast one to the other's type.`;
  return [{ code: 'no-matching-call', span, message }];
}

function isPrimitive(type: ExactType | undefined, file: File): type is ExactType {
  return type?.pointers === 0 && isBuiltInName(type.name, file);
}

function anyTakes(
  overloads: readonly Entity[],
  args: readonly Argument[],
  operands: readonly (Operand | undefined)[],
): boolean {
  return overloads
    .flatMap((overload) => matchOverload(overload, args, false) ?? [])
    .some(({ parameters }) => !firstRefusal(args, operands, parameters));
}

/** Checks `x(a)` where `x` is a number, which only the language's `invoker` can make callable. */
export function checkInvocation({ node, context }: BracketsUse): Problem[] {
  const { callee, arguments: args } = node;
  const { scope } = context;
  const name = rulesOf(scope.file).checks?.calls?.invoker;
  if (name === undefined || callee.node !== 'name' || node.brackets !== 'round') return [];
  if (!isPrimitive(exactTypeOfVariable(callee, scope.file), scope.file)) return [];
  if (!isCompiledAsWritten(context) || isSketch(node, scope.file)) return [];

  const { span } = callee;
  const found = lookup({ name, role: 'callee', offset: span.start }, scope);
  const all = [{ value: callee, span }, ...args];
  const operands = all.map((argument) => operandOf(argument, scope.file));
  if (anyTakes(found?.candidates.flat() ?? [], all, operands)) return [];
  // The variable may also hide a function of its name.
  if (!isScopeKnownInFull({ name, span, scope })) return [];
  if (!isScopeKnownInFull({ name: callee.name, span, scope })) return [];
  if (found && !areOverloadsKnownInFull(found, { name, span, scope })) return [];

  const message =
    `\`${callee.name}\` is no function, and no \`${name}\` takes it with these arguments. ` +
    `Correct the call, or declare such an \`${name}\`.`;
  return [{ code: 'no-matching-call', span, message }];
}

/** Checks a function that is used as a value, where nothing but listed types selects an overload. */
export function checkOverloadedValue({ node, context, found }: NameUse): Problem[] {
  if (node.role !== 'value' || !found || !isCompiledAsWritten(context)) return [];
  const overloads = found.candidates.flat();
  if (!overloads.every(hasExactParameters)) return [];
  const lists = overloads.map(({ declaration }) =>
    JSON.stringify(declaration.parameters?.map(({ exactType }) => exactType)),
  );
  if (new Set(lists).size < 2) return [];
  const { name, span } = node;
  if (!areOverloadsKnownInFull(found, { name, span, scope: context.scope })) return [];
  const message = `\`${name}\` has several overloads. List the parameter types of one after it.`;
  return [{ code: 'no-matching-call', span, message }];
}

/** An overload without parameters is the one that an empty list of types selects. */
function hasExactParameters({ kind, declaration: { parameters = [] } }: Entity): boolean {
  return kind === 'function' && parameters.length > 0 && parameters.every((it) => it.exactType);
}

function isCompiledAsWritten({ scope, mayBeQuoted, compileTime }: WalkContext): boolean {
  return rulesOf(scope.file).checks?.calls !== undefined && !mayBeQuoted && !compileTime;
}

function operandOf({ value, span }: Argument, file: File): Operand | undefined {
  // What is written around the value, such as a dereference, may change its type.
  if (value.span.start !== span.start || value.span.end !== span.end) return undefined;
  if (value.node === 'literal') {
    return value.exactType && { type: value.exactType, isVariable: false };
  }
  if (value.node === 'opaque') return value.exactType && { type: value.exactType };
  const type = exactTypeOfVariable(value, file);
  return type && { type, isVariable: true };
}

function exactTypeOfVariable(use: Expression, file: File): ExactType | undefined {
  const [entity, second] = use.node === 'name' ? topCandidates(file.lookups.get(use)) : [];
  if (!entity || second || restsOnDoubtfulVariable(use, file)) return undefined;
  const { parameter, declaration } = entity;
  if (!parameter) return declaration.exactType;
  // Inside its function, a reference may have another type than its argument has.
  return parameter.convention === 'value' ? parameter.exactType : undefined;
}

function firstRefusal(
  args: readonly Argument[],
  operands: readonly (Operand | undefined)[],
  parameters: readonly (Parameter | undefined)[],
): Refusal | undefined {
  for (const [index, argument] of args.entries()) {
    const operand = operands[index];
    const parameter = parameters[index];
    const reason = operand && parameter && reasonToRefuse(operand, parameter);
    if (reason) return { argument, reason };
  }
  return undefined;
}

function reasonToRefuse({ type, isVariable }: Operand, parameter: Parameter): string | undefined {
  const { name, exactType: expected, takesOnly } = parameter;
  if (!expected) return undefined;
  if (type.name !== expected.name || type.pointers !== expected.pointers) {
    return `takes ${describe(expected)} as \`${name}\`, not ${describe(type)}`;
  }
  if (type.readOnly && !expected.readOnly) {
    return `may change what \`${name}\` points to, but this points to a constant`;
  }
  if (takesOnly === 'variable' && isVariable === false) return `takes a variable as \`${name}\``;
  if (takesOnly === 'temporary' && isVariable) return `takes a moved value as \`${name}\``;
  return undefined;
}

function describe({ name, pointers }: ExactType): string {
  return `${'a pointer to '.repeat(pointers)}\`${name}\``;
}
