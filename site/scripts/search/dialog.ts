import { fill } from '../../../src/model/strings.ts';
import { SHELL_STRINGS } from '../../../src/model/strings/shell.ts';
import { type Manifest, MANIFEST_PATH } from '../../../src/search/entries.ts';
import style from '../../styles/search.css?url';
import { all, closest } from '../platform/dom.ts';
import { loadJson, loadStyle } from '../platform/on-demand.ts';
import { keyHints, languageFilter, steer } from './controls.ts';
import { answer } from './query.ts';
import { createResultList } from './result-list.ts';

export interface Search {
  /** Searches for what the field holds. */
  run(): void;
  /** Follows the best result, as soon as it is known. */
  openFirst(): Promise<void>;
}

/** Pauses in typing, in milliseconds, before names and then text are looked up. */
const NAME_PAUSE = 40;
const TEXT_PAUSE = 240;

const pause = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

/** Keeps the query in the address, so that it can be shared and survives going back. */
function share(query: string, language: string): void {
  const url = new URL(location.href);
  for (const [name, value] of [
    ['q', query],
    ['language', query && language],
  ] as const) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  history.replaceState(history.state, '', url);
}

/** Completes the dialog, of which the page holds only the field. */
export async function createSearch(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
): Promise<Search> {
  const results = createResultList(input);
  let manifest: Manifest | undefined;
  let language = '';
  /** Stands for the newest search, so that a slow answer never replaces it. It settles when the first result is final. */
  let newest = Promise.withResolvers<undefined>();

  function furnish(loaded: Manifest): Manifest {
    const asked = new URLSearchParams(location.search).get('language');
    language = loaded.languages.find(({ id }) => id === asked)?.id ?? '';
    if (loaded.languages.length > 1) {
      results.element.before(
        languageFilter(loaded, language, (id) => {
          language = id;
          run();
        }),
      );
    }
    results.moreButton.textContent = loaded.strings.searchMore;
    dialog.append(keyHints(loaded.strings));
    return loaded;
  }

  async function search(wanted: () => boolean, onFirst: () => void): Promise<void> {
    const [loaded] = await Promise.all([
      loadJson<Manifest>(MANIFEST_PATH, { cache: 'no-cache' }),
      pause(NAME_PAUSE),
    ]);
    const { strings } = (manifest ??= furnish(loaded));
    if (!wanted()) return;
    const query = input.value.trim();
    share(query, language);
    const { names, decided, withText } = await answer(query, language, manifest);
    await results.show(decided ? names : [], wanted);
    if (wanted()) results.say(query ? '' : strings.searchHint, query !== '');
    if (query === '') return;
    if (decided) onFirst();
    await pause(TEXT_PAUSE);
    if (!wanted()) return;
    try {
      const rows = await withText();
      await results.show(rows, wanted);
      const count = rows.length;
      if (wanted()) {
        results.say(
          fill(count > 0 ? strings.searchCount : strings.searchNothing, { count, query }),
          count > 0,
        );
      }
    } catch {
      await results.show(names, wanted);
      if (wanted()) results.say(strings.searchTextFailed);
    }
  }

  function run(): void {
    const own = (newest = Promise.withResolvers());
    const wanted = (): boolean => own === newest && dialog.open;
    const settle = (): void => own.resolve(undefined);
    void search(wanted, settle)
      .catch(async () => {
        await results.show([], wanted);
        if (wanted()) results.say((manifest?.strings ?? SHELL_STRINGS).searchFailed);
      })
      .finally(settle);
  }

  async function openFirst(): Promise<void> {
    const own = newest;
    await own.promise;
    if (own === newest && dialog.open) results.element.querySelector('a')?.click();
  }

  await loadStyle(style);
  dialog.append(results.element);
  input.oninput = run;
  dialog.onkeydown = (event) => {
    if (!event.isComposing) steer(event, input, all('a, button:not([hidden])', results.element));
  };
  dialog.onclose = () => {
    if (!dialog.open) share('', '');
  };
  // A result on this very page only scrolls to it, so the dialog has to make way.
  results.element.onclick = ({ target, ctrlKey, metaKey, shiftKey }) => {
    if (
      ctrlKey ||
      metaKey ||
      shiftKey ||
      closest<HTMLAnchorElement>(target, 'a')?.pathname !== location.pathname
    ) {
      return;
    }
    share('', '');
    dialog.close();
  };
  return { run, openFirst };
}
