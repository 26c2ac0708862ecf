/**
 * Finds the value of an expression from its syntax alone. No code of the author's is run, and
 * whatever would need that is unknown.
 */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESTree } from 'rolldown/utils';
import {
  type Entry,
  list,
  type Place,
  scalar,
  stringOf,
  table,
  unknown,
  type Value,
} from '../config/value.ts';
import { callListMethod, callStringMethod, callValue } from './built-ins.ts';
import { binary, isNullish, isTruthy, joined, memberOf } from './operators.ts';
import { deferred, lookUp, placeOf, type Scope, spend } from './scope.ts';
import { functionValue, keyOf } from './statements.ts';

const MAX_DEPTH = 128;

export function evaluate(node: ESTree.Node, scope: Scope): Value {
  const { budget } = scope.module;
  const place = placeOf(node, scope);
  if (!spend(budget, 1) || budget.depth >= MAX_DEPTH) return unknown(place);
  budget.depth += 1;
  try {
    return literalValue(node, scope, place) ?? operationValue(node, scope, place);
  } finally {
    budget.depth -= 1;
  }
}

function literalValue(node: ESTree.Node, scope: Scope, place: Place): Value | undefined {
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      const isScalar =
        !('regex' in node) && typeof value !== 'bigint' && !(value instanceof RegExp);
      return isScalar ? scalar(value, place) : unknown(place);
    }
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap(({ value }, index) => {
        const expression = node.expressions[index];
        const text = scalar(value.cooked, place);
        return expression ? [text, evaluate(expression, scope)] : [text];
      });
      return joined(parts, '', place, scope.module.budget);
    }
    case 'ArrayExpression':
      return list(itemsOf(node.elements, scope), place);
    case 'ObjectExpression':
      return objectValue(node, scope, place);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return functionValue(node, scope, evaluate);
    case 'Identifier':
      return lookUp(node.name, scope) ?? globalValue(node.name, scope, place);
    case 'MetaProperty':
      return globalValue('import.meta', scope, place);
    default:
      return undefined;
  }
}

function operationValue(node: ESTree.Node, scope: Scope, place: Place): Value {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'ChainExpression':
      return evaluate(node.expression, scope);
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'ImportExpression': {
      const specifier = stringOf(evaluate(node.source, scope));
      return specifier ? scope.module.load(specifier, place) : unknown(place);
    }
    case 'MemberExpression':
      return memberValue(node, evaluate(node.object, scope), scope);
    case 'CallExpression':
    case 'NewExpression':
      return callResult(node, scope, place);
    case 'UnaryExpression': {
      const truth = node.operator === '!' ? isTruthy(evaluate(node.argument, scope)) : undefined;
      return truth === undefined ? unknown(place) : scalar(!truth, place);
    }
    case 'BinaryExpression': {
      const operands = [evaluate(node.left, scope), evaluate(node.right, scope)];
      return binary(node.operator, operands, place, scope.module.budget);
    }
    case 'LogicalExpression':
      return logicalValue(node, scope, place);
    case 'ConditionalExpression': {
      const truth = isTruthy(evaluate(node.test, scope));
      if (truth === undefined) return unknown(place);
      return evaluate(truth ? node.consequent : node.alternate, scope);
    }
    default:
      return unknown(place);
  }
}

function globalValue(name: string, { module }: Scope, place: Place): Value {
  switch (name) {
    case 'undefined':
      return scalar(undefined, place);
    case '__dirname':
    case 'import.meta.dirname':
      return scalar(dirname(module.absolutePath), place);
    case 'import.meta.url':
      return scalar(pathToFileURL(module.absolutePath).href, place);
    default:
      return { kind: 'external', place, module: '', name };
  }
}

function itemsOf(nodes: readonly (ESTree.Node | null)[], scope: Scope): Value[] {
  return nodes.flatMap((node) => {
    if (!node) return [];
    if (node.type !== 'SpreadElement') return [evaluate(node, scope)];
    const spread = evaluate(node.argument, scope);
    const isKnown = spread.kind === 'list' && spend(scope.module.budget, spread.items.length);
    return isKnown ? spread.items : [unknown(placeOf(node, scope))];
  });
}

function objectValue(node: ESTree.ObjectExpression, scope: Scope, place: Place): Value {
  const entries = new Map<string, Entry>();
  let gap: Place | undefined;
  if (!spend(scope.module.budget, node.properties.length)) return unknown(place);

  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = evaluate(property.argument, scope);
      if (spread.kind === 'table' && spend(scope.module.budget, spread.entries.size)) {
        for (const [key, entry] of spread.entries) entries.set(key, entry);
        gap ??= spread.gap;
      } else if (spread.kind !== 'scalar') {
        gap ??= placeOf(property, scope);
      }
      continue;
    }
    const keyPlace = placeOf(property.key, scope);
    const key = keyOf(property.key, property.computed, scope, evaluate);
    const value = deferred(keyPlace, () => evaluate(property.value, scope));
    if (key === undefined) gap ??= keyPlace;
    else entries.set(key, { place: keyPlace, value });
  }
  return { ...table(entries, place), gap };
}

function memberValue(node: ESTree.MemberExpression, object: Value, scope: Scope): Value {
  const place = placeOf(node, scope);
  const key = keyOf(node.property, node.computed, scope, evaluate);
  if (key === undefined) return unknown(place);
  const isMeta = node.object.type === 'MetaProperty';
  return isMeta ? globalValue(`import.meta.${key}`, scope, place) : memberOf(object, key, place);
}

function callResult(
  node: ESTree.CallExpression | ESTree.NewExpression,
  scope: Scope,
  place: Place,
): Value {
  const { callee } = node;
  const call = { args: itemsOf(node.arguments, scope), place, module: scope.module };
  if (callee.type !== 'MemberExpression') return callValue(evaluate(callee, scope), call);

  const receiver = evaluate(callee.object, scope);
  const name = keyOf(callee.property, callee.computed, scope, evaluate) ?? '';
  if (receiver.kind === 'list') return callListMethod(receiver.items, name, call);
  if (isNullish(receiver)) return receiver;
  if (receiver.kind === 'scalar') return callStringMethod(receiver, name, call);
  return callValue(memberValue(callee, receiver, scope), call);
}

function logicalValue(node: ESTree.LogicalExpression, scope: Scope, place: Place): Value {
  const left = evaluate(node.left, scope);
  const truth = isTruthy(left);
  if (truth === undefined) return unknown(place);
  const takesRight = { '&&': truth, '||': !truth, '??': isNullish(left) }[node.operator];
  return takesRight ? evaluate(node.right, scope) : left;
}
