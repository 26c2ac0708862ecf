/** Parses the JavaScript of an MDX page, and finds the names that it uses, without running it. */
import type * as Acorn from 'acorn';
import { once } from '../../model/once.ts';
import { lazy } from '../../system/lazy-require.ts';
import type { Code } from '../tree/nodes.ts';

const acorn = lazy<typeof Acorn>('acorn');
const acornJsx = lazy<() => (base: typeof Acorn.Parser) => typeof Acorn.Parser>('acorn-jsx');
const jsxParser = once(() => {
  const createPlugin = acornJsx();
  return acorn().Parser.extend(createPlugin());
});

/** The fields of a syntax node whose identifiers are declared, not used. */
const DECLARING_FIELDS = new Set(['id', 'params', 'param']);

/** Returns undefined if the source does not parse. */
export function parseModule(source: string): Acorn.Program | undefined {
  const parser = jsxParser();
  try {
    return parser.parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

/**
 * Parses an expression as a slot will run it: as the body of a function, which cannot `await`.
 * Returns undefined if it does not parse, or is only a comment.
 */
export function parseExpression(source: string): Acorn.Expression | undefined {
  const statement = parseModule(`() => ${parenthesize(source)}`)?.body[0];
  if (statement?.type !== 'ExpressionStatement') return undefined;

  const arrow = statement.expression;
  if (arrow.type !== 'ArrowFunctionExpression') return undefined;
  return arrow.body.type === 'BlockStatement' ? undefined : arrow.body;
}

/** The line break keeps a `//` comment at the end from hiding the parenthesis. */
export function parenthesize(expression: string): string {
  return `(${expression}\n)`;
}

/**
 * Finds the free names of some code, and whether it has JSX. Scopes are ignored: a name that the
 * code declares anywhere is not free in it.
 */
export function describeCode(source: string, root: Acorn.AnyNode): Code {
  const used = new Set<string>();
  const declared = new Set<string>();
  let hasJsx = false;

  const pending: { value: unknown; declares: boolean }[] = [{ value: root, declares: false }];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const { value, declares } = item;
    if (typeof value !== 'object' || value === null) continue;

    const node = value as Record<string, unknown>;
    if (node.type === 'Identifier' && declares) declared.add(String(node.name));
    else if (node.type === 'Identifier' || isComponentName(node)) used.add(String(node.name));
    else if (node.type === 'JSXElement' || node.type === 'JSXFragment') hasJsx = true;

    for (const [field, child] of Object.entries(node)) {
      if (isLabel(node, field)) continue;
      // In a pattern such as `(a = b) => …`, the right side is a default value.
      const childDeclares = DECLARING_FIELDS.has(field) || (declares && field !== 'right');
      pending.push({ value: child, declares: childDeclares });
    }
  }
  return { source, names: [...used].filter((name) => !declared.has(name)), hasJsx };
}

function isComponentName(node: Record<string, unknown>): boolean {
  return node.type === 'JSXIdentifier' && /^[A-Z]/.test(String(node.name));
}

/** Whether a field holds a name that is not a variable, as `b` is in `a.b` and `{ b: 1 }`. */
function isLabel(node: Record<string, unknown>, field: string): boolean {
  if (field === 'key' || field === 'property') return !node.computed;
  if (field === 'name') return node.type === 'JSXAttribute';
  return field === 'meta' || field === 'label';
}
