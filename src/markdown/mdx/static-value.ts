/**
 * Evaluates the simple expressions that most MDX pages have, such as `{frontmatter.title}` and
 * `style={{ margin: 0 }}`, from their syntax alone. Such a page then needs no script.
 */
import type * as Acorn from 'acorn';
import { valueText } from '../tree/nodes.ts';

type Expression = Acorn.AnyNode | null | undefined;
type Evaluate = (node: Expression) => unknown;

const MAX_DEPTH = 64;
/** Constants that each repeat the one before would otherwise grow exponentially. */
const MAX_STRING_LENGTH = 1024 * 1024;

/** An imported image or download is its path here, and so are these properties of it. */
const PATH_PROPERTIES = new Set(['src', 'default']);
/** Docusaurus pages name their images and downloads with these. A call gives its argument. */
const PATH_FUNCTIONS = new Set(['require', 'useBaseUrl']);

/** Returns the value of an expression of literals and `constants`, and otherwise undefined. */
export function staticValue(
  node: Expression,
  constants: ReadonlyMap<string, unknown>,
  depth = 0,
): unknown {
  if (!node || depth > MAX_DEPTH) return undefined;
  const evaluate: Evaluate = (child) => staticValue(child, constants, depth + 1);

  switch (node.type) {
    case 'Literal':
      return node.regex || node.bigint ? undefined : node.value;
    case 'Identifier':
      return constants.get(node.name);
    case 'TemplateLiteral':
      return templateValue(node, evaluate);
    case 'ArrayExpression': {
      const items = node.elements.map(evaluate);
      return items.includes(undefined) ? undefined : items;
    }
    case 'ObjectExpression':
      return objectValue(node, evaluate);
    case 'MemberExpression':
      return memberValue(node, evaluate);
    case 'ConditionalExpression': {
      const test = evaluate(node.test);
      return test === undefined ? undefined : evaluate(test ? node.consequent : node.alternate);
    }
    case 'LogicalExpression':
      return logicalValue(node, evaluate);
    case 'BinaryExpression':
      return binaryValue(node, evaluate);
    case 'CallExpression': {
      const isPath = node.callee.type === 'Identifier' && PATH_FUNCTIONS.has(node.callee.name);
      return isPath ? evaluate(node.arguments[0]) : undefined;
    }
    default:
      return undefined;
  }
}

function logicalValue(node: Acorn.LogicalExpression, evaluate: Evaluate): unknown {
  const left = evaluate(node.left);
  if (left === undefined) return undefined;
  const takesRight = { '&&': Boolean(left), '||': !left, '??': left === null }[node.operator];
  return takesRight ? evaluate(node.right) : left;
}

/** Compares values, and joins strings. */
function binaryValue(node: Acorn.BinaryExpression, evaluate: Evaluate): unknown {
  const left = evaluate(node.left);
  const right = evaluate(node.right);
  if (left === undefined || right === undefined) return undefined;
  if (node.operator === '===') return left === right;
  if (node.operator === '!==') return left !== right;

  const joinsText = node.operator === '+' && typeof left === 'string' && typeof right === 'string';
  return joinsText && left.length + right.length <= MAX_STRING_LENGTH ? left + right : undefined;
}

function templateValue(node: Acorn.TemplateLiteral, evaluate: Evaluate): string | undefined {
  const values = node.expressions.map((expression) => valueText(evaluate(expression)));
  if (values.includes(undefined)) return undefined;

  const pieces = node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`);
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return length > MAX_STRING_LENGTH ? undefined : pieces.join('');
}

function objectValue(node: Acorn.ObjectExpression, evaluate: Evaluate): object | undefined {
  const entries: [string, unknown][] = [];
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.computed) return undefined;
    const value = evaluate(property.value);
    if (value === undefined) return undefined;

    const key = property.key.type === 'Identifier' ? property.key.name : evaluate(property.key);
    entries.push([String(key), value]);
  }
  return Object.fromEntries(entries);
}

/** Only an object's own properties are read, so a page cannot get at a prototype. */
function memberValue(node: Acorn.MemberExpression, evaluate: Evaluate): unknown {
  const { property, computed } = node;
  const object = evaluate(node.object);
  const key =
    !computed && property.type === 'Identifier' ? property.name : String(evaluate(property));

  if (typeof object === 'string') return PATH_PROPERTIES.has(key) ? object : undefined;
  if (typeof object !== 'object' || object === null) return undefined;
  return Object.hasOwn(object, key) ? (object as Record<string, unknown>)[key] : undefined;
}
