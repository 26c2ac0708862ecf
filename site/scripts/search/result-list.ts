import { all, closest, element } from '../platform/dom.ts';
import type { Row } from './query.ts';

export interface ResultList {
  element: HTMLElement;
  moreButton: HTMLButtonElement;
  /** Shows the first of these rows, unless `wanted` has turned false by the time that they have loaded. */
  show(rows: Row[], wanted: () => boolean): Promise<void>;
  /** Writes under the results, or for screen readers alone. */
  say(text: string, aloudOnly?: boolean): void;
}

const ROWS_A_PAGE = 12;

const hrefOf = (item: Element | null): string | undefined => item?.querySelector('a')?.href;

/** `input` gets the focus when the result that had it is gone. */
export function createResultList(input: HTMLElement): ResultList {
  const list = element('ol', {});
  const moreButton = element('button', { type: 'button', className: 'search-more', hidden: true });
  const note = element('p', { className: 'search-note', role: 'status' });
  const body = element('div', { className: 'search-body' }, list, moreButton, note);

  async function draw(rows: Row[], count: number, wanted: () => boolean): Promise<void> {
    const items = await Promise.all(rows.slice(0, count).map((row) => row()));
    if (!wanted()) return;
    const focused = hrefOf(closest(document.activeElement, '.search-body li'));
    const distinct = items.filter(
      (item, place) => items.findIndex((other) => hrefOf(other) === hrefOf(item)) === place,
    );
    list.replaceChildren(...distinct);
    if (focused) {
      (distinct.find((item) => hrefOf(item) === focused)?.querySelector('a') ?? input).focus();
    } else if (count === ROWS_A_PAGE) body.scrollTop = 0;
    moreButton.hidden = rows.length <= count;
    moreButton.onclick = async () => {
      await draw(rows, count + 2 * ROWS_A_PAGE, wanted);
      (all('a', list)[distinct.length] ?? input).focus();
    };
  }

  return {
    element: body,
    moreButton,
    show: (rows, wanted) => draw(rows, ROWS_A_PAGE, wanted),
    say(text, aloudOnly) {
      Object.assign(note, { textContent: text, className: aloudOnly ? 'sr' : 'search-note' });
    },
  };
}
