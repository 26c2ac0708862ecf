/** Declares the names of a module or a function, and finds what a function returns. */
import type { ESTree } from 'rolldown/utils';
import { scalar, unknown, type Value } from '../config/value.ts';
import { changedAt, changesIn } from './changes.ts';
import { isTruthy, memberOf } from './operators.ts';
import { deferred, innerScope, placeOf, type Scope, spend } from './scope.ts';

/** Statements and expressions contain each other, so the evaluator is passed in. */
export type Evaluate = (node: ESTree.Node, scope: Scope) => Value;

const HARMLESS_STATEMENT = /^(?:VariableDeclaration|FunctionDeclaration|EmptyStatement|TS\w+)$/;

/** Returns the name of a property, unless it is computed from an unknown value. */
export function keyOf(
  key: ESTree.Node,
  isComputed: boolean,
  scope: Scope,
  evaluate: Evaluate,
): string | undefined {
  if (!isComputed && key.type === 'Identifier') return key.name;
  const value = evaluate(key, scope);
  return value.kind === 'scalar' ? String(value.value) : undefined;
}

/** Binds the names of a pattern, such as `{ a, b: [c] = [] }`, to the parts of a value. */
function bind(pattern: ESTree.Node, value: () => Value, scope: Scope, evaluate: Evaluate): void {
  const place = placeOf(pattern, scope);
  const bindPart = (part: ESTree.Node, compute: () => Value): void =>
    bind(part, deferred(place, compute), scope, evaluate);
  spend(scope.module.budget, 1);

  if (pattern.type === 'Identifier') {
    scope.names.set(pattern.name, value);
  } else if (pattern.type === 'RestElement') {
    bindPart(pattern.argument, () => unknown(place));
  } else if (pattern.type === 'AssignmentPattern') {
    bindPart(pattern.left, () => {
      const given = value();
      const isMissing = given.kind === 'scalar' && given.value === undefined;
      return isMissing ? evaluate(pattern.right, scope) : given;
    });
  } else if (pattern.type === 'ArrayPattern') {
    for (const [index, element] of pattern.elements.entries()) {
      if (element) bindPart(element, () => memberOf(value(), String(index), place));
    }
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      const isNamed = property.type === 'Property';
      const key = isNamed ? keyOf(property.key, property.computed, scope, evaluate) : undefined;
      const member = (): Value =>
        key === undefined ? unknown(place) : memberOf(value(), key, place);
      bindPart(isNamed ? property.value : property, member);
    }
  }
}

/** Adds the variables and functions that one statement declares. */
export function declare(statement: ESTree.Node, scope: Scope, evaluate: Evaluate): void {
  const place = placeOf(statement, scope);
  if (statement.type === 'FunctionDeclaration' && statement.id) {
    scope.names.set(statement.id.name, () => evaluate(statement, scope));
  }
  if (statement.type !== 'VariableDeclaration') return;
  for (const { id, init } of statement.declarations) {
    const value = deferred(place, () => (init ? evaluate(init, scope) : scalar(undefined, place)));
    bind(id, value, scope, evaluate);
  }
}

/** Marks the variables that a statement changes, unless it is in a branch that is not taken. */
export function markChanges(statement: ESTree.Node, scope: Scope, evaluate: Evaluate): void {
  if (HARMLESS_STATEMENT.test(statement.type)) return;
  const { changes, size } = changesIn(statement);
  spend(scope.module.budget, size);
  if (changes.length === 0) return;

  if (statement.type === 'IfStatement') {
    const truth = isTruthy(evaluate(statement.test, scope));
    if (truth === false && !statement.alternate) return;
  }
  for (const { name, node } of changes) {
    let owner: Scope | undefined = scope;
    while (owner && !owner.names.has(name)) owner = owner.parent;
    const before = owner?.names.get(name);
    if (!before || MARKED.has(before)) continue;
    const place = placeOf(node, scope);
    const after = deferred(place, () => changedAt(before(), place));
    MARKED.add(after);
    owner?.names.set(name, after);
  }
}

/** The bindings that are known to change. One mark is enough. */
const MARKED = new WeakSet<() => Value>();

/** Returns what the statements return, or undefined if they end without that. */
function resultOf(
  statements: readonly ESTree.Node[],
  outer: Scope,
  evaluate: Evaluate,
): Value | undefined {
  const scope = innerScope(outer);
  spend(scope.module.budget, statements.length);
  for (const statement of statements) declare(statement, scope, evaluate);

  for (const statement of statements) {
    const place = placeOf(statement, scope);
    if (statement.type === 'ReturnStatement') {
      return statement.argument ? evaluate(statement.argument, scope) : scalar(undefined, place);
    }
    if (statement.type === 'IfStatement' || statement.type === 'BlockStatement') {
      const result = resultOfBranch(statement, scope, evaluate);
      if (result) return result;
    } else if (statement.type === 'ExpressionStatement' || statement.type.startsWith('For')) {
      markChanges(statement, scope, evaluate);
    } else if (!HARMLESS_STATEMENT.test(statement.type)) {
      return unknown(place);
    }
  }
  return undefined;
}

function resultOfBranch(
  statement: ESTree.IfStatement | ESTree.BlockStatement,
  scope: Scope,
  evaluate: Evaluate,
): Value | undefined {
  if (statement.type === 'BlockStatement') return resultOf(statement.body, scope, evaluate);
  const truth = isTruthy(evaluate(statement.test, scope));
  if (truth === undefined) return unknown(placeOf(statement.test, scope));
  const branch = truth ? statement.consequent : statement.alternate;
  return branch ? resultOf([branch], scope, evaluate) : undefined;
}

export function functionValue(
  node: ESTree.Function | ESTree.ArrowFunctionExpression,
  outer: Scope,
  evaluate: Evaluate,
): Value {
  const place = placeOf(node, outer);
  const missing = scalar(undefined, place);
  const { body } = node;

  function call(args: readonly Value[]): Value {
    if (!body || node.generator || outer.module.budget.steps < 0) return unknown(place);
    const scope = innerScope(outer);
    for (const [index, parameter] of node.params.entries()) {
      bind(parameter, () => args[index] ?? missing, scope, evaluate);
    }
    if (body.type !== 'BlockStatement') return evaluate(body, scope);
    return resultOf(body.body, scope, evaluate) ?? missing;
  }
  return { kind: 'function', place, call };
}
