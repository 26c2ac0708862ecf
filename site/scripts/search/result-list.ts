/** The list of search results, with its "Show more" button and its status line. */
import { all, closest, element } from '../platform/dom.ts';
import type { Row } from './query.ts';

export interface ResultList {
  element: HTMLElement;
  moreButton: HTMLButtonElement;
  /** Shows the first of these rows, unless `isCurrent` is false by the time that they load. */
  show(rows: Row[], isCurrent: () => boolean): Promise<void>;
  /** Writes a line under the results, or only announces it to screen readers. */
  setStatus(text: string, screenReadersOnly?: boolean): void;
}

const FIRST_ROWS = 12;
/** How many rows each "Show more" adds. */
const MORE_ROWS = 24;

/** `input` gets the focus when the result that had it is gone. */
export function createResultList(input: HTMLElement): ResultList {
  const list = element('ol', {});
  const moreButton = element('button', { type: 'button', className: 'search-more', hidden: true });
  const status = element('p', { className: 'search-note', role: 'status' });
  const body = element('div', { className: 'search-body' }, list, moreButton, status);

  async function render(rows: Row[], count: number, isCurrent: () => boolean): Promise<void> {
    const loaded = await Promise.all(rows.slice(0, count).map((row) => row()));
    if (!isCurrent()) return;

    const focusedHref = hrefOf(closest(document.activeElement, '.search-body li'));
    const items = withoutRepeatedLinks(loaded);
    list.replaceChildren(...items);
    if (focusedHref) {
      const sameItem = items.find((item) => hrefOf(item) === focusedHref);
      const newFocus = sameItem?.querySelector('a') ?? input;
      newFocus.focus();
    } else if (count === FIRST_ROWS) {
      body.scrollTop = 0;
    }

    moreButton.hidden = rows.length <= count;
    moreButton.onclick = async () => {
      await render(rows, count + MORE_ROWS, isCurrent);
      const firstAdded = all('a', list)[items.length] ?? input;
      firstAdded.focus();
    };
  }

  return {
    element: body,
    moreButton,
    show: (rows, isCurrent) => render(rows, FIRST_ROWS, isCurrent),
    setStatus(text, screenReadersOnly) {
      status.textContent = text;
      status.className = screenReadersOnly ? 'sr' : 'search-note';
    },
  };
}

/** A page can match both by its title and by its text. This keeps the first of the two. */
function withoutRepeatedLinks(items: HTMLElement[]): HTMLElement[] {
  const hrefs = items.map(hrefOf);
  return items.filter((item, index) => hrefs.indexOf(hrefOf(item)) === index);
}

function hrefOf(item: Element | null): string | undefined {
  return item?.querySelector('a')?.href;
}
