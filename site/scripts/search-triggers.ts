/** Opens the search dialog at once, so that no key is lost, and then loads the rest of search. */
import { all, closest } from './platform/dom.ts';
import { recall } from './platform/storage.ts';
import type { Search } from './search/dialog.ts';

/** Where `/` is typed as text. The search field may keep the focus after its dialog closes. */
const TEXT_FIELDS = 'input:not(.search *),textarea,[contenteditable]';

export function setUpSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
  const input = dialog?.querySelector('input');
  if (!dialog || !input) return;

  let loading: Promise<Search> | undefined;
  const open = async (query?: string | null): Promise<void> => {
    if (query) input.value = query;
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
    loading ??= import('./search/dialog.ts').then(({ createSearch }) =>
      createSearch(dialog, input),
    );
    const search = await loading;
    search.run();
  };

  for (const button of all('[data-search]')) {
    button.onclick = () => open(closest(button, '.not-found main') ? missingName() : '');
  }
  input.onkeydown = async ({ key, isComposing }) => {
    if (key !== 'Enter' || isComposing) return;
    const search = await loading;
    await search?.openFirst();
  };
  dialog.onclick = ({ target }) => {
    // A click on the backdrop has the dialog itself as its target.
    if (target === dialog || closest(target, '.query button')) dialog.close();
  };
  addEventListener('keydown', (event) => {
    // In a search field, a first Escape would only clear the text.
    if (event.key === 'Escape' && dialog.open && !event.isComposing) {
      event.preventDefault();
      dialog.close();
    }
    if (isSearchShortcut(event, dialog)) {
      event.preventDefault();
      void open();
    }
  });

  const queryInUrl = new URLSearchParams(location.search).get('q');
  if (queryInUrl !== null) void open(queryInUrl);
}

/** Ctrl-K and Cmd-K work everywhere. `/` works outside text fields, unless it is switched off. */
function isSearchShortcut(event: KeyboardEvent, dialog: HTMLDialogElement): boolean {
  const { key, ctrlKey, metaKey, altKey, target } = event;
  if (ctrlKey || metaKey) return !altKey && /^k$/i.test(key);
  const isTyping = dialog.open || closest(target, TEXT_FIELDS);
  return key === '/' && !isTyping && recall('slash') !== 'off';
}

/** On the 404 page, returns the last segment of the address as words to look for. */
function missingName(): string {
  const path = location.pathname.replace(/(\/index)?\.\w+$/, '');
  const name = path.split('/').findLast(Boolean) ?? '';
  return /^[\w-]+$/.test(name) && name !== '404' ? name.replaceAll('-', ' ') : '';
}
