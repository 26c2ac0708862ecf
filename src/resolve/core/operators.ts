/** Infers what operators produce. Either operand may supply the method. */
import type { Expression, Operation } from '../../model/syntax.ts';
import type { Scope } from '../graph/entity.ts';
import type { Type } from '../graph/values.ts';
import { resultTypes } from './call-results.ts';
import { callSiteOf, resolveImplicitCall } from './calls.ts';
import { typeOf } from './evaluate.ts';
import { isLiteral, standardType } from './literals.ts';
import { parameterTypeAt } from './overloads.ts';
import { commonType } from './types.ts';

export function typeOfOperation(operation: Operation, scope: Scope): Type | undefined {
  const { operands, literalType, reflected } = operation;
  const [first, second] = operands;
  if (!first) return undefined;
  const left = typeOf(first, scope);
  if (!second) return resultOf(operation, left, scope);

  const right = typeOf(second, scope);
  const leftIsLiteral = isLiteral(first, scope);
  const rightIsLiteral = isLiteral(second, scope);
  if (literalType && leftIsLiteral && rightIsLiteral) return standardType(literalType, scope);

  if (left && left.entity === right?.entity) {
    // A literal converts to the other operand's type. Otherwise either of the two may convert.
    if (leftIsLiteral === rightIsLiteral) {
      return resultOf(operation, commonType([left, right]), scope);
    }
    return resultOf(operation, leftIsLiteral ? right : left, scope);
  }
  if (reflected === undefined) return leftIsLiteral ? undefined : resultOf(operation, left, scope);
  if (rightIsLiteral && !leftIsLiteral) return resultOf(operation, left, scope);
  return left && typeOfMixedOperation(operation, left, right, scope);
}

/** In `n * vector` the method of `n` is called only if it takes a vector, and else the reflected. */
function typeOfMixedOperation(
  operation: Operation,
  left: Type,
  right: Type | undefined,
  scope: Scope,
): Type | undefined {
  if (!right) return undefined;
  const site = callSiteOf(operation, scope);
  const direct = resolveImplicitCall(left, operation.method, site);
  // A lesson may show only an outline of the left type, without its method.
  const isOnPage = left.entity.scope.file.unit !== undefined;
  if (!direct && isOnPage) return undefined;
  const directTypes = direct ? resultTypes(direct, site) : [];
  const takesRight = direct?.best.some((it) => parameterTypeAt(it, 0)?.entity === right.entity);
  if (takesRight) return commonType(directTypes);

  const operands: Expression[] = operation.operands.toReversed();
  const reversedSite = callSiteOf({ ...operation, operands }, scope);
  const reflected = resolveImplicitCall(right, operation.reflected, reversedSite);
  if (!reflected) return commonType(directTypes);
  const reflectedTypes = resultTypes(reflected, reversedSite);

  // A literal has no method that takes a declared type, but a variable's may convert its operand.
  const [first] = operation.operands;
  const isOnlyReflected = first && isLiteral(first, scope);
  return commonType(isOnlyReflected ? reflectedTypes : [...directTypes, ...reflectedTypes]);
}

/** Returns the result of the operator's own method on a receiver of this type. */
function resultOf(
  operation: Operation,
  receiver: Type | undefined,
  scope: Scope,
): Type | undefined {
  const site = callSiteOf(operation, scope);
  const resolution = resolveImplicitCall(receiver, operation.method, site);
  return resolution && commonType(resultTypes(resolution, site));
}
