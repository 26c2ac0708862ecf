/** The classes to which other generators' themes give a meaning, such as a button or a grid. */
import type { Problem } from '../../model/diagnostic.ts';
import type { GeneratorId } from '../../model/generator.ts';
import type { Note } from '../dialects/masks.ts';
import { ICON_NOTE, noteAt } from '../dialects/notes.ts';
import {
  classesOf,
  type Element,
  element,
  isElement,
  type Node,
  walk,
  withoutBlanks,
} from '../tree/nodes.ts';
import { becomeCallout } from './callouts.ts';

const BUTTON_CLASS = /^(?:md-button|btn)$/;
const PRIMARY_CLASS = /^(?:md-button--primary|btn-{1,2}(?:primary|purple|blue|green))$/;
const BADGE_VARIANTS_BY_CLASS = new Map([
  ['label-green', 'tip'],
  ['label-yellow', 'caution'],
  ['label-red', 'danger'],
]);
/** A class that shows an element in one theme only, such as `dark-only` or `light-mode-img`. */
const ONE_THEME_CLASS = /^(light|dark)-(?:only|mode-(?:img|only))$/;
const ICON_CLASS = /^fa[bsr]?(?:-|$)/;
/** The classes of the `<div>` that each generator's own asides become. */
const ASIDE_CLASSES = new Map<GeneratorId, string>([
  ['mdbook', 'warning'],
  ['mkdocs', 'admonition'],
  ['vitepress', 'custom-block'],
]);

const ANNOTATION_NOTE: Note = {
  topic: 'annotation',
  message: 'These annotations are shown as a numbered list. To link them, write footnotes.',
};

export function readThemeClasses(
  nodes: readonly Node[],
  generator: GeneratorId,
  notes: Problem[],
): void {
  walk(nodes, (node) => {
    if (node.type !== 'element' || node.attributes.length === 0) return;
    const classes = classesOf(node);
    for (const name of classes) {
      const theme = ONE_THEME_CLASS.exec(name)?.[1];
      if (theme) addClass(node, `only-${theme}`);
    }

    const isIcon = node.name === 'i' && classes.some((name) => ICON_CLASS.test(name));
    if (isIcon) notes.push(noteAt(node.span, ICON_NOTE));
    if (generator === 'mdbook') readMdBookClasses(node, classes);
    if (generator === 'mkdocs') readMaterialClasses(node, classes, notes);
    if (node.name === 'div' && classes.includes(ASIDE_CLASSES.get(generator) ?? '')) {
      becomeCallout(node);
    }
  });
}

/** Gives a link or a label the classes of our theme that look like those it has. */
export function becomeButtonOrBadge(node: Element): void {
  const classes = classesOf(node);
  if (node.name === 'a' && classes.some((name) => BUTTON_CLASS.test(name))) {
    const isPrimary = classes.some((name) => PRIMARY_CLASS.test(name));
    addClass(node, isPrimary ? 'button button-primary' : 'button button-secondary');
  } else if (
    isElement(node, 'p', 'a', 'em', 'strong') &&
    !isElement(node.children[0], '.Badge') &&
    classes.includes('label')
  ) {
    const variant = classes.map((name) => BADGE_VARIANTS_BY_CLASS.get(name)).find(Boolean);
    node.children = [element('.Badge', { variant: variant ?? 'note' }, node.children)];
  }
}

function readMdBookClasses(node: Element, classes: readonly string[]): void {
  if (classes.includes('hidden')) node.attributes.push({ name: 'hidden', value: true });
  if (classes.includes('left')) addClass(node, 'float-left');
  if (classes.includes('right')) addClass(node, 'float-right');
}

function readMaterialClasses(node: Element, classes: readonly string[], notes: Problem[]): void {
  if (classes.includes('annotate')) notes.push(noteAt(node.span, ANNOTATION_NOTE));
  if (node.name !== 'div' || !classes.includes('grid')) return;

  addClass(node, 'card-grid');
  if (!classes.includes('cards')) return;
  node.children = node.children.flatMap((child) =>
    isElement(child, 'ul', 'ol') ? withoutBlanks(child.children).map(cardFromItem) : [child],
  );
}

function cardFromItem(item: Node): Node {
  return isElement(item, 'li') ? element('.Card', {}, item.children, item.span) : item;
}

function addClass(node: Element, value: string): void {
  node.attributes.push({ name: 'class', value });
}
