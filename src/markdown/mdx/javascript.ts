/** Reads the JavaScript of an MDX page without running it. */
import type * as Acorn from 'acorn';
import { lazy } from '../../system/lazy-require.ts';
import type { Code } from '../tree/nodes.ts';

const acorn = lazy<typeof Acorn>('acorn');
const acornJsx = lazy<() => (base: typeof Acorn.Parser) => typeof Acorn.Parser>('acorn-jsx');
let parser: typeof Acorn.Parser | undefined;

/** Undefined if it does not parse. */
export function parseModule(source: string): Acorn.Program | undefined {
  parser ??= acorn().Parser.extend(acornJsx()());
  try {
    return parser.parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

/** Undefined for a comment alone, too. It is read as a slot runs it: in a function that cannot `await`. */
export function parseExpression(source: string): Acorn.Expression | undefined {
  const [statement] = parseModule(`() => (${source}\n)`)?.body ?? [];
  const slot = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  return slot?.type === 'ArrowFunctionExpression' && slot.body.type !== 'BlockStatement'
    ? slot.body
    : undefined;
}

/** Scopes are not told apart: a name that the code binds anywhere is not free in it. */
export function describeCode(source: string, root: Acorn.AnyNode): Code {
  const [used, bound] = [new Set<string>(), new Set<string>()];
  let jsx = false;
  const pending: [value: unknown, binds: boolean][] = [[root, false]];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [value, binds] = item;
    if (typeof value !== 'object' || value === null) continue;
    const node = value as Record<string, unknown>;
    if (node.type === 'Identifier') (binds ? bound : used).add(String(node.name));
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') jsx = true;
    if (node.type === 'JSXIdentifier' && /^[A-Z]/.test(String(node.name))) {
      used.add(String(node.name));
    }
    for (const [key, child] of Object.entries(node)) {
      const isLabel =
        ((key === 'key' || key === 'property') && !node.computed) ||
        key === 'meta' ||
        key === 'label';
      if (isLabel || (key === 'name' && node.type === 'JSXAttribute')) continue;
      pending.push([
        child,
        key === 'id' || key === 'params' || key === 'param' || (binds && key !== 'right'),
      ]);
    }
  }
  return { source, names: [...used].filter((name) => !bound.has(name)), jsx };
}

/** Marks the path of an imported image or download, whose `src` and `default` are that path too. */
const SAME_PATH = new Set(['src', 'default']);

/** The value of an expression made of literals and of the constants that `lookup` knows; otherwise undefined. */
export function staticValue(
  node: Acorn.AnyNode | null | undefined,
  lookup: (name: string) => unknown,
  depth = 0,
): unknown {
  if (!node || depth > 64) return undefined;
  const valueOf = (child: Acorn.AnyNode | null | undefined): unknown =>
    staticValue(child, lookup, depth + 1);
  switch (node.type) {
    case 'Literal':
      return node.regex || node.bigint ? undefined : node.value;
    case 'Identifier':
      return lookup(node.name);
    case 'TemplateLiteral': {
      const values = node.expressions.map(valueOf);
      if (!values.every((value) => typeof value === 'string' || typeof value === 'number')) {
        return undefined;
      }
      const result = node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`);
      return result.reduce((sum, { length }) => sum + length, 0) > 1 << 20
        ? undefined
        : result.join('');
    }
    case 'ArrayExpression': {
      const values = node.elements.map(valueOf);
      return values.includes(undefined) ? undefined : values;
    }
    case 'ObjectExpression': {
      const entries = node.properties.map((entry) =>
        entry.type === 'Property' && !entry.computed
          ? [
              entry.key.type === 'Identifier' ? entry.key.name : valueOf(entry.key),
              valueOf(entry.value),
            ]
          : [],
      );
      return entries.some(([, value]) => value === undefined)
        ? undefined
        : Object.fromEntries(entries);
    }
    case 'MemberExpression': {
      const object = valueOf(node.object);
      const key = String(
        !node.computed && node.property.type === 'Identifier'
          ? node.property.name
          : valueOf(node.property),
      );
      if (typeof object === 'string' && SAME_PATH.has(key)) return object;
      return typeof object === 'object' && object !== null && Object.hasOwn(object, key)
        ? (object as Record<string, unknown>)[key]
        : undefined;
    }
    case 'CallExpression':
      // How Docusaurus pages name their images and downloads.
      return node.callee.type === 'Identifier' && /^(?:require|useBaseUrl)$/.test(node.callee.name)
        ? valueOf(node.arguments[0])
        : undefined;
    default:
      return undefined;
  }
}
