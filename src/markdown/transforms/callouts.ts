/** Asides that are written as a paragraph or a quote, with a class or a label that marks them. */
import {
  attributeText,
  classesOf,
  type Element,
  element,
  isElement,
  type Node,
  text,
  withoutBlanks,
} from '../tree/nodes.ts';

/** The classes of Just the Docs, Chirpy (`prompt-tip`) and Minimal Mistakes (`notice--info`). */
const CALLOUT_CLASS =
  /^(?:prompt-|notice--)?(?<type>note|notice|info|tip|new|highlight|success|important|caution|warning|danger)(?<titled>-title)?$/;
/** `NOTE:`, after a `?` if the callout is collapsed, or a `!` if it can be. */
const LABEL = /^(?:(?<fold>[?!]) )?(?<type>[A-Z]{2,20}):(?:\s+|$)/;

/** Turns an element into an aside, in place, if one of its classes names a type of aside. */
export function becomeCallout(node: Element): void {
  const match = classesOf(node)
    .map((name) => CALLOUT_CLASS.exec(name))
    .find(Boolean);
  const { type, titled } = match?.groups ?? {};
  if (type === undefined) return;

  const children = withoutBlanks(
    node.name === 'p' ? [element('p', {}, node.children)] : node.children,
  );
  const [first] = children;
  const hasTitle = isElement(first, 'p') && (titled !== undefined || isTitle(first));
  if (hasTitle && children.length > 1) children[0] = element('summary', {}, first.children);

  const values = {
    type,
    id: attributeText(node, 'id'),
    'no-title': type === 'highlight' || undefined,
  };
  const content = hasTitle || node.name !== 'div' ? children : node.children;
  Object.assign(node, element('.Aside', values, content, node.span));
}

function isTitle(paragraph: Element): boolean {
  return classesOf(paragraph).some((name) => name.endsWith('-title'));
}

/** Reads the syntax of markdown-callouts: `NOTE: text`, or `> NOTE: **Title**` and more lines. */
export function readLabelledCallouts(nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    if (node.name === 'p') readLabel(node, [{ ...node }]);
    else if (node.name === 'blockquote') readLabel(node, node.children);
    readLabelledCallouts(
      node.children.filter((child) => node.name !== '.Aside' || !isElement(child, 'p')),
    );
  }
}

function readLabel(node: Element, [paragraph, ...otherBlocks]: readonly Node[]): void {
  if (!isElement(paragraph, 'p')) return;
  const [first, ...inlines] = paragraph.children;
  const match = first?.type === 'text' ? LABEL.exec(first.value) : null;
  if (first?.type !== 'text' || !match) return;

  const rest = first.value.slice(match[0].length);
  const [bold, ...afterBold] = inlines;
  const hasTitle = rest === '' && !match[0].includes('\n') && isElement(bold, 'strong');
  const title = hasTitle ? [element('summary', {}, bold.children)] : [];
  const body = hasTitle
    ? afterBold.slice(isElement(afterBold[0], 'br') ? 1 : 0)
    : [text(rest), ...inlines];

  const { fold, type } = match.groups ?? {};
  const children = [...title, element('p', {}, body), ...otherBlocks];
  const values = { type, open: fold === '!' || undefined };
  Object.assign(node, element(fold ? '.CollapsibleAside' : '.Aside', values, children, node.span));
}
