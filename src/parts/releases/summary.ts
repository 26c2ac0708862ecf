import { type Element, isElement, lineOf, type Node } from '../../markdown/tree/nodes.ts';
import { textOf } from '../../pages/summary.ts';
import type { Release } from './changelog/release.ts';

const MAX_SUMMARY_LENGTH = 180;

/** Cuts a text to a length, after a whole word if that loses less than half of it. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const lastSpace = text.lastIndexOf(' ', maxLength - 1);
  const end = lastSpace > maxLength / 2 ? lastSpace : maxLength - 1;
  const kept = text.slice(0, end).toWellFormed();
  return `${kept.replace(/[,;:]$/, '')}…`;
}

/** A paragraph or list item as a sentence. A paragraph that only introduces a list gives none. */
function sentenceOf({ name, children }: Element): string | undefined {
  const firstParagraph = children.find((child) => isElement(child, 'p'));
  const line = lineOf(
    firstParagraph?.children ?? children.filter((child) => !isElement(child, 'ul', 'ol')),
  );
  if (line === '' || (name === 'p' && line.endsWith(':'))) return undefined;
  return /[.!?…]$/.test(line) ? line : `${line.replace(/:$/, '')}.`;
}

function* sentencesIn(nodes: readonly Node[]): Generator<string> {
  for (const node of nodes) {
    if (isElement(node, 'ul', 'ol')) yield* sentencesIn(node.children);
    const sentence = isElement(node, 'p', 'li') ? sentenceOf(node) : undefined;
    if (sentence) yield sentence;
  }
}

/** A release's `description`, or else its opening sentences. */
export function summaryOf({ document, span }: Release): string {
  // If the release is only a part of its file, the front matter describes the whole changelog.
  const description = span ? undefined : textOf(document.frontMatter.description);
  if (description !== undefined) return description;

  let opening = '';
  for (const sentence of sentencesIn(document.nodes)) {
    opening = opening === '' ? sentence : `${opening} ${sentence}`;
    if (opening.length > MAX_SUMMARY_LENGTH / 2) break;
  }
  return shorten(opening, MAX_SUMMARY_LENGTH);
}
