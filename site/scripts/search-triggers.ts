import { all, closest } from './platform/dom.ts';
import { recall } from './platform/storage.ts';
import type { Search } from './search/dialog.ts';

/** The last part of an address that was not found, as words to look for. */
function missingName(): string {
  const name =
    location.pathname
      .replace(/(\/index)?\.\w+$/, '')
      .split('/')
      .findLast(Boolean) ?? '';
  return /^[\w-]+$/.test(name) && name !== '404' ? name.replaceAll('-', ' ') : '';
}

/** The dialog opens at once, so that no key is lost, and the rest of search loads behind it. */
export function setUpSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
  const input = dialog?.querySelector('input');
  if (!dialog || !input) return;
  let search: Promise<Search> | undefined;
  const open = async (query?: string | null): Promise<void> => {
    if (query) input.value = query;
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
    search ??= import('./search/dialog.ts').then(({ createSearch }) => createSearch(dialog, input));
    (await search).run();
  };

  for (const button of all('[data-search]')) {
    button.onclick = () => open(closest(button, '.not-found main') && missingName());
  }
  input.onkeydown = async ({ key, isComposing }) => {
    if (key === 'Enter' && !isComposing) await (await search)?.openFirst();
  };
  dialog.onclick = ({ target }) => {
    if (target === dialog || closest(target, '.query button')) dialog.close();
  };
  addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, target } = event;
    // In a search field, a first Escape would only clear the text.
    if (key === 'Escape' && dialog.open && !event.isComposing) {
      event.preventDefault();
      dialog.close();
    }
    const typing =
      dialog.open || closest(target, 'input:not(.search *),textarea,[contenteditable]');
    const slash = key === '/' && !ctrlKey && !metaKey && !typing && recall('slash') !== 'off';
    if (slash || ((ctrlKey || metaKey) && !altKey && /^k$/i.test(key))) {
      event.preventDefault();
      void open();
    }
  });
  const shared = new URLSearchParams(location.search).get('q');
  if (shared !== null) void open(shared);
}
