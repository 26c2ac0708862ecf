import { closest } from './platform/dom.ts';

const NAMES = '.prose a[data-card], .prose pre a[href^="#"]';
const HOVER_DELAY = 220;
/** Long enough to move the pointer from a name onto its card. */
const LEAVE_DELAY = 200;

/** Decides when a card opens and closes. The cards' code, style and data load when the first one is wanted. */
export function setUpCards(): void {
  let cards: Promise<typeof import('./hover-card.ts')> | undefined;
  let wanted: HTMLAnchorElement | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let touch = false;
  const nameAt = (target: EventTarget | null): HTMLAnchorElement | null =>
    closest<HTMLAnchorElement>(target, NAMES);
  const show = async (name: HTMLAnchorElement | null): Promise<boolean> => {
    clearTimeout(timer);
    wanted = name;
    if (name) cards ??= import('./hover-card.ts');
    return (await cards?.catch(() => (cards = undefined)))?.showCard(name, touch) ?? false;
  };

  addEventListener('pointerover', ({ target, pointerType, buttons }) => {
    if (pointerType === 'touch') return;
    touch = false;
    clearTimeout(timer);
    // A held button is a selection in the making.
    const name = buttons ? null : nameAt(target);
    if (
      name === wanted ||
      closest(target, '.hovercard') ||
      (!name && wanted?.matches(':focus-visible'))
    ) {
      return;
    }
    timer = setTimeout(show, name ? HOVER_DELAY : LEAVE_DELAY, name);
  });
  addEventListener('pointerdown', ({ target, pointerType }) => {
    touch = pointerType === 'touch';
    if (!nameAt(target) && !closest(target, '.hovercard')) void show(null);
  });
  addEventListener('focusin', ({ target }) => {
    if (closest(target, ':focus-visible') === target && !closest(target, '.hovercard')) {
      void show(nameAt(target));
    }
  });
  addEventListener('keydown', ({ key }) => {
    touch = false;
    if (key === 'Escape') void show(null);
  });
  // A first tap opens the card and a second follows the link, as does a first when there is no card.
  addEventListener('click', async (event) => {
    const name = nameAt(event.target);
    if (touch && name && name !== wanted) {
      event.preventDefault();
      if (!(await show(name)) && wanted === name) location.href = name.href;
    } else if (closest(event.target, 'a')) void show(null);
  });
}
