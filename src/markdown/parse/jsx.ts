/** Converts what MDX adds to Markdown: statements, `{…}` expressions and JSX elements. */
import type * as Mdast from 'mdast';
import type { Span } from '../../model/source.ts';
import { addStatements, isComment, readExpression } from '../mdx/bindings.ts';
import { type Attribute, text, valueText } from '../tree/nodes.ts';
import { codeComponentBlock } from './code-component.ts';
import { addElement, type Conversion } from './conversion.ts';
import { spanOf } from './satteri.ts';

type NodeOfType<Type> = Extract<Mdast.RootContent, { type: Type }>;
type Statements = NodeOfType<'mdxjsEsm'>;
type Expression = NodeOfType<'mdxFlowExpression' | 'mdxTextExpression'>;
type JsxElement = NodeOfType<'mdxJsxFlowElement' | 'mdxJsxTextElement'>;
type JsxAttribute = JsxElement['attributes'][number];

const INVALID_STATEMENT =
  'This `import` or `export` is not valid JavaScript. Mend it, and leave a blank line after it.';
const INVALID_EXPRESSION =
  'This expression cannot be run. ' +
  'Write it in plain JavaScript, and move any `await` to an `export const`.';

/** How far into an element to look for the values of its attributes. */
const MAX_START_TAG_LENGTH = 4096;

/** Adds a run of `import` and `export` statements to the page's bindings. */
export function readStatements({ bindings, masks, problems }: Conversion, node: Statements): void {
  const isValid = addStatements(bindings, masks.reveal(node.value));
  if (!isValid) problems.push({ code: 'syntax', span: spanOf(node), message: INVALID_STATEMENT });
}

/** An expression whose value is known without running it becomes plain text. */
export function addExpression(conversion: Conversion, node: Expression): void {
  const { bindings, builder, masks, problems } = conversion;
  const span = spanOf(node);
  const expression = readExpression(bindings, masks.reveal(node.value));
  const knownText = valueText(expression?.value);

  if (knownText !== undefined) {
    builder.add(text(knownText));
  } else if (expression) {
    builder.add({ type: 'expression', code: expression.code, span });
  } else if (!isComment(node.value)) {
    problems.push({ code: 'syntax', span, message: INVALID_EXPRESSION });
  }
}

export function addJsx(conversion: Conversion, node: JsxElement): void {
  const { bindings, builder, source } = conversion;
  // The statements at the top level have been read already, but a tag may hold some too.
  for (const child of node.children as Mdast.RootContent[]) {
    if (child.type === 'mdxjsEsm') readStatements(conversion, child);
  }

  const { siblings } = builder;
  const span = spanOf(node);
  const attributes = node.attributes.map((given) => convertAttribute(conversion, given, span));
  const added = addElement(conversion, node.name ?? '.Fragment', attributes, node);

  const block = codeComponentBlock(added, source, bindings);
  if (block) siblings[siblings.length - 1] = { type: 'block', block };

  // A warning about the element underlines only its `<Name`.
  const opening = `<${node.name ?? ''}`;
  added.span = { start: span.start, end: span.start + opening.length };
}

function convertAttribute(
  { bindings, masks, source }: Conversion,
  given: JsxAttribute,
  elementSpan: Span,
): Attribute {
  if (given.type === 'mdxJsxExpressionAttribute') {
    const spread = readExpression(bindings, masks.reveal(given.value).replace('...', ''));
    return { name: '...', value: undefined, code: spread?.code };
  }

  const { name, value } = given;
  if (value === null || value === undefined) return { name, value: true };
  if (typeof value === 'string') {
    const span = valueSpan(name, value, source, elementSpan);
    return { name, value: masks.revealUrl(value), span };
  }
  const expression = readExpression(bindings, masks.reveal(value.value));
  return { name, value: expression?.value, code: expression?.code };
}

/** Sätteri gives attributes no position, so the value is searched for in the element's source. */
function valueSpan(name: string, value: string, source: string, within: Span): Span | undefined {
  const searchEnd = Math.min(within.end, within.start + MAX_START_TAG_LENGTH);
  const startTag = source.slice(within.start, searchEnd);
  const nameEnd = startTag.indexOf(`${name}=`) + name.length;
  const index = startTag.indexOf(value, nameEnd);
  if (index < 0) return undefined;

  const start = within.start + index;
  return { start, end: start + value.length };
}
