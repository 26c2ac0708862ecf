import style from '../styles/hover-card.css?url';
import { localCard } from './local-card.ts';
import { element, WORDS } from './platform/dom.ts';
import { loadJson, loadStyle } from './platform/on-demand.ts';

/** From the name, and from the edges of the screen. */
const GAP = 8;

const styled = loadStyle(style);
// Outside every example, so that no selection of code can hold it.
const card = element('div', {
  id: 'lt-card',
  className: 'hovercard',
  role: 'tooltip',
  popover: 'manual',
});
document.querySelector('main')?.append(card);
let owner: HTMLAnchorElement | null = null;

async function contentOf(name: HTMLAnchorElement): Promise<Node | undefined> {
  const [file, key] = name.dataset.card?.split('/') ?? [];
  if (key === undefined) return localCard(name);
  const cards = await loadJson<Record<string, string>>(`cards/${file}.json`).catch(() => undefined);
  // The build has escaped all that came from sources.
  return cards && Object.hasOwn(cards, key)
    ? element('template', { innerHTML: cards[key] }).content
    : undefined;
}

/** Below the name if it fits there, else on the side with more room. */
function place(name: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { top, bottom, left } = name.getBoundingClientRect();
  Object.assign(card.style, {
    left: '0',
    top: '0',
    maxHeight: '',
    maxWidth: clientWidth < 560 ? `${clientWidth - 2 * GAP}px` : '',
  });
  const [above, below] = [top - 2 * GAP, clientHeight - bottom - 2 * GAP];
  const under = card.offsetHeight <= below || below >= above;
  card.style.maxHeight = `${under ? below : above}px`;
  card.style.top = `${scrollY + (under ? bottom + GAP : top - GAP - card.offsetHeight)}px`;
  card.style.left = `${scrollX + Math.max(GAP, Math.min(left - 2 * GAP, clientWidth - card.offsetWidth - GAP))}px`;
}

/** Shows the card of that name, or none. Says whether one is showing. */
export async function showCard(name: HTMLAnchorElement | null, touch: boolean): Promise<boolean> {
  owner?.removeAttribute('aria-describedby');
  owner = name;
  card.togglePopover(false);
  card.replaceChildren();
  if (!name) return false;
  const [content] = await Promise.all([contentOf(name), styled]);
  if (!content || owner !== name) return false;
  card.replaceChildren(content);
  if (touch) card.append(element('a', { className: 'card-open', href: name.href }, WORDS.open));
  card.togglePopover(true);
  place(name);
  name.setAttribute('aria-describedby', card.id);
  return true;
}

addEventListener('resize', () => owner && place(owner));
