/** The page's one hover card. This module loads when the first card is about to open. */
import style from '../styles/hover-card.css?url';
import { localCard } from './local-card.ts';
import { element, WORDS } from './platform/dom.ts';
import { loadJson, loadStyle } from './platform/on-demand.ts';

/** The card's distance from its name and from the edges of the screen, in pixels. */
const GAP = 8;
/** On a screen narrower than this, the card may take the whole width. */
const NARROW_SCREEN = 560;

const styleLoaded = loadStyle(style);
const card = element('div', {
  id: 'lt-card',
  className: 'hovercard',
  role: 'tooltip',
  popover: 'manual',
});
/** The name that the card describes. */
let currentName: HTMLAnchorElement | null = null;

// The card lies outside every example, so that a selection of code never includes it.
document.querySelector('main')?.append(card);
addEventListener('resize', () => {
  if (currentName) place(currentName);
});

/** Shows a name's card, or closes the card for null. Returns whether a card is showing. */
export async function showCard(name: HTMLAnchorElement | null, isTouch: boolean): Promise<boolean> {
  currentName?.removeAttribute('aria-describedby');
  currentName = name;
  card.togglePopover(false);
  card.replaceChildren();
  if (!name) return false;

  const [content] = await Promise.all([contentOf(name), styleLoaded]);
  if (!content || currentName !== name) return false;

  card.replaceChildren(content);
  if (isTouch) card.append(element('a', { className: 'card-open', href: name.href }, WORDS.open));
  card.togglePopover(true);
  place(name);
  name.setAttribute('aria-describedby', card.id);
  return true;
}

async function contentOf(name: HTMLAnchorElement): Promise<Node | undefined> {
  const [file, key] = name.dataset.card?.split('/') ?? [];
  if (key === undefined) return localCard(name);

  const cards = await loadJson<Record<string, string>>(`cards/${file}.json`).catch(() => undefined);
  if (!cards || !Object.hasOwn(cards, key)) return undefined;
  // This HTML is safe: the build has escaped all text that came from sources.
  return element('template', { innerHTML: cards[key] }).content;
}

/** Puts the card below the name if it fits there, else on the side with more room. */
function place(name: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { top, bottom, left } = name.getBoundingClientRect();
  // The card is measured in the corner, where its last position cannot squeeze it.
  Object.assign(card.style, {
    left: '0',
    top: '0',
    maxHeight: '',
    maxWidth: clientWidth < NARROW_SCREEN ? `${clientWidth - 2 * GAP}px` : '',
  });

  const roomAbove = top - 2 * GAP;
  const roomBelow = clientHeight - bottom - 2 * GAP;
  const goesBelow = card.offsetHeight <= roomBelow || roomBelow >= roomAbove;
  card.style.maxHeight = `${goesBelow ? roomBelow : roomAbove}px`;

  const y = goesBelow ? bottom + GAP : top - GAP - card.offsetHeight;
  card.style.top = `${scrollY + y}px`;

  const maxX = clientWidth - card.offsetWidth - GAP;
  const x = Math.max(GAP, Math.min(left - 2 * GAP, maxX));
  card.style.left = `${scrollX + x}px`;
}
