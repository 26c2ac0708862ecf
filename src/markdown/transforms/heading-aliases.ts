/**
 * Headings get GitHub's ids. Where a page's generator would give one another id, the heading gets
 * that as a second anchor, so that the links which were written for that generator still work.
 */
import { slug } from 'github-slugger';
import type { GeneratorId } from '../../model/generator.ts';
import { element, type HeadingNode, isElement, lineOf, type Node, walk } from '../tree/nodes.ts';

interface IdScheme {
  idOf(title: string): string;
  /** What comes between a repeated id and its number. */
  separator: string;
}

const COMBINING_MARK = /[\u0300-\u036F]/g;
const EMOJI = /\p{Extended_Pictographic}\uFE0F?/gu;
const VITEPRESS_SEPARATORS = /[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g;

const SCHEMES = new Map<GeneratorId, IdScheme[]>([
  ['mkdocs', [{ idOf: pythonMarkdownId, separator: '_' }]],
  [
    'vitepress',
    [
      { idOf: vitePressId, separator: '-' },
      // An emoji that is written as a code is no part of the id.
      { idOf: (title) => vitePressId(title.replace(EMOJI, '')), separator: '-' },
    ],
  ],
  ['gitbook', [{ idOf: gitBookId, separator: '-' }]],
]);

function pythonMarkdownId(title: string): string {
  const ascii = title.normalize('NFKD').replace(/[^\w\s-]/g, '');
  return ascii
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, '-');
}

function vitePressId(title: string): string {
  const letters = title.normalize('NFKD').replace(COMBINING_MARK, '');
  const hyphenated = letters.replace(VITEPRESS_SEPARATORS, '-').replace(/^-|-$/g, '');
  return hyphenated.replace(/^\d/, '_$&').toLowerCase();
}

function gitBookId(title: string): string {
  const letters = title.normalize('NFKD').replace(COMBINING_MARK, '').toLowerCase();
  const words = letters.replaceAll('&', ' and ').replace(/['’]/g, '');
  const hyphenated = words.replace(/[^\w.]+/g, '-').replace(/^-|[-.]{1,4}$/g, '');
  return hyphenated.replace(/^\d/, 'id-$&');
}

/** Adds the anchors in place, and adds their ids to `taken`. An id that is taken is skipped. */
export function addHeadingAliases(
  headings: readonly HeadingNode[],
  generator: GeneratorId,
  taken: Set<string>,
): void {
  for (const { idOf, separator } of SCHEMES.get(generator) ?? []) {
    const counts = new Map<string, number>();
    for (const heading of headings.filter(({ explicitId, text }) => !explicitId && text)) {
      const base = idOf(heading.text);
      const count = counts.get(base) ?? 0;
      counts.set(base, count + 1);
      addAnchor(heading.children, count === 0 ? base : base + separator + count, taken);
    }
  }
}

/** In mdBook, the terms of a definition list are link targets, as headings are. */
export function addTermAnchors(nodes: readonly Node[], taken: Set<string>): void {
  walk(nodes, (node) => {
    if (isElement(node, 'dt')) addAnchor(node.children, slug(lineOf(node.children)), taken);
  });
}

/** In GitBook, so is the summary of a block that expands. */
export function addSummaryAnchors(nodes: readonly Node[], taken: Set<string>): void {
  walk(nodes, (node) => {
    if (isElement(node, 'summary')) {
      addAnchor(node.children, gitBookId(lineOf(node.children)), taken);
    }
  });
}

function addAnchor(children: Node[], id: string, taken: Set<string>): void {
  if (id === '' || taken.has(id)) return;
  taken.add(id);
  children.unshift(element('span', { id }));
}
