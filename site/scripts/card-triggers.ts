/** Decides when a hover card opens and closes. Its code, style and data load on first use. */
import { closest } from './platform/dom.ts';

/** The links that have a card: those to symbols, and those to declarations on the same page. */
const NAMES = '.prose a[data-card], .prose pre a[href^="#"]';
const CARD = '.hovercard';
/** In milliseconds. */
const HOVER_DELAY = 220;
/** This is long enough to move the pointer from a name onto its card. */
const LEAVE_DELAY = 200;

let cardModule: Promise<typeof import('./hover-card.ts')> | undefined;
/** The name whose card is open or loading. */
let activeName: HTMLAnchorElement | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
/** Whether the reader last used a finger, and not a mouse or a keyboard. */
let isTouch = false;

export function setUpCards(): void {
  addEventListener('pointerover', onPointerOver);
  addEventListener('pointerdown', ({ target, pointerType }) => {
    isTouch = pointerType === 'touch';
    if (!nameAt(target) && !closest(target, CARD)) void show(null);
  });
  addEventListener('focusin', ({ target }) => {
    const isKeyboardFocus = closest(target, ':focus-visible') === target;
    if (isKeyboardFocus && !closest(target, CARD)) void show(nameAt(target));
  });
  addEventListener('keydown', ({ key }) => {
    isTouch = false;
    if (key === 'Escape') void show(null);
  });
  addEventListener('click', onClick);
}

function onPointerOver({ target, pointerType, buttons }: PointerEvent): void {
  if (pointerType === 'touch') return;
  isTouch = false;
  clearTimeout(timer);

  // While a button is held the reader is selecting text, and a card would be in the way.
  const name = buttons ? null : nameAt(target);
  if (name === activeName || closest(target, CARD)) return;
  // A card that the keyboard opened stays until the pointer is on another name.
  if (!name && activeName?.matches(':focus-visible')) return;
  timer = setTimeout(show, name ? HOVER_DELAY : LEAVE_DELAY, name);
}

/** A first tap opens a name's card, and a second follows its link. Without a card, one tap does. */
async function onClick(event: MouseEvent): Promise<void> {
  const name = nameAt(event.target);
  if (isTouch && name && name !== activeName) {
    event.preventDefault();
    const hasCard = await show(name);
    if (!hasCard && activeName === name) location.href = name.href;
  } else if (closest(event.target, 'a')) {
    void show(null);
  }
}

/** Opens a name's card, or closes the card for null. Returns whether a card is showing. */
async function show(name: HTMLAnchorElement | null): Promise<boolean> {
  clearTimeout(timer);
  activeName = name;
  if (name) cardModule ??= import('./hover-card.ts');
  const loaded = await cardModule?.catch(() => {
    // The next name tries to load it again.
    cardModule = undefined;
  });
  return loaded?.showCard(name, isTouch) ?? false;
}

function nameAt(target: EventTarget | null): HTMLAnchorElement | null {
  return closest<HTMLAnchorElement>(target, NAMES);
}
