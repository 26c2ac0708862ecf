/** The search dialog. The page holds only its field, and this module adds the rest on first use. */
import { fill } from '../../../src/model/strings.ts';
import { SHELL_STRINGS } from '../../../src/model/strings/shell.ts';
import { type Manifest, MANIFEST_PATH } from '../../../src/search/entries.ts';
import style from '../../styles/search.css?url';
import { all, closest } from '../platform/dom.ts';
import { loadJson, loadStyle } from '../platform/on-demand.ts';
import { keyHints, languageFilter, moveFocus } from './controls.ts';
import { runQuery } from './query.ts';
import { createResultList, type ResultList } from './result-list.ts';

export interface Search {
  /** Searches for what the field holds. */
  run(): void;
  /** Follows the best result, as soon as it is known. */
  openFirst(): Promise<void>;
}

/** One search, which the next keystroke makes obsolete. */
interface SearchRun {
  /** Whether it is still the newest, so that a slow answer never replaces a newer one. */
  isCurrent: () => boolean;
  /** Reports that the first result will not change any more. */
  onFirstResult: () => void;
}

/** How long typing must pause, in milliseconds, before names and then text are looked up. */
const NAME_DELAY = 40;
const TEXT_DELAY = 240;

export async function createSearch(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
): Promise<Search> {
  const results = createResultList(input);
  let manifest: Manifest | undefined;
  let language = '';
  /** The newest search. Its promise resolves when its first result is final. */
  let newest = Promise.withResolvers<undefined>();

  async function search(thisRun: SearchRun): Promise<void> {
    const [loaded] = await Promise.all([
      loadJson<Manifest>(MANIFEST_PATH, { cache: 'no-cache' }),
      delay(NAME_DELAY),
    ]);
    if (!manifest) {
      language = languageInUrl(loaded);
      addControls(dialog, results, loaded, language, (id) => {
        language = id;
        run();
      });
      manifest = loaded;
    }
    if (!thisRun.isCurrent()) return;
    const query = input.value.trim();
    putInUrl(query, language);
    await showResults(query, language, manifest, results, thisRun);
  }

  function run(): void {
    const own = Promise.withResolvers<undefined>();
    newest = own;
    const isCurrent = (): boolean => own === newest && dialog.open;
    const onFirstResult = (): void => own.resolve(undefined);
    void search({ isCurrent, onFirstResult })
      .catch(async () => {
        await results.show([], isCurrent);
        if (isCurrent()) results.setStatus((manifest?.strings ?? SHELL_STRINGS).searchFailed);
      })
      .finally(onFirstResult);
  }

  async function openFirst(): Promise<void> {
    const own = newest;
    await own.promise;
    if (own === newest && dialog.open) results.element.querySelector('a')?.click();
  }

  await loadStyle(style);
  dialog.append(results.element);
  input.oninput = run;
  handleDialogEvents(dialog, input, results.element);
  return { run, openFirst };
}

/** Adds the parts of the dialog that need the manifest's words and languages. */
function addControls(
  dialog: HTMLDialogElement,
  results: ResultList,
  manifest: Manifest,
  language: string,
  onLanguage: (id: string) => void,
): void {
  if (manifest.languages.length > 1) {
    results.element.before(languageFilter(manifest, language, onLanguage));
  }
  results.moreButton.textContent = manifest.strings.searchMore;
  dialog.append(keyHints(manifest.strings));
}

function handleDialogEvents(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
  results: HTMLElement,
): void {
  dialog.onkeydown = (event) => {
    if (!event.isComposing) moveFocus(event, input, all('a, button:not([hidden])', results));
  };
  dialog.onclose = () => {
    // The event comes late, so the dialog may be open again by now.
    if (!dialog.open) putInUrl('', '');
  };
  // A result on this very page only scrolls to it, so the dialog has to close.
  results.onclick = ({ target, ctrlKey, metaKey, shiftKey }) => {
    const opensElsewhere = ctrlKey || metaKey || shiftKey;
    const link = closest<HTMLAnchorElement>(target, 'a');
    if (opensElsewhere || link?.pathname !== location.pathname) return;
    putInUrl('', '');
    dialog.close();
  };
}

/** Shows the matching names at once, and adds the matches in the text once typing pauses. */
async function showResults(
  query: string,
  language: string,
  manifest: Manifest,
  results: ResultList,
  { isCurrent, onFirstResult }: SearchRun,
): Promise<void> {
  const { strings } = manifest;
  const { names, isFirstFinal, withText } = await runQuery(query, language, manifest);
  await results.show(isFirstFinal ? names : [], isCurrent);
  if (isCurrent()) results.setStatus(query ? '' : strings.searchHint, query !== '');
  if (query === '') return;
  if (isFirstFinal) onFirstResult();

  await delay(TEXT_DELAY);
  if (!isCurrent()) return;
  try {
    const rows = await withText();
    await results.show(rows, isCurrent);
    const count = rows.length;
    const status = fill(count > 0 ? strings.searchCount : strings.searchNothing, { count, query });
    if (isCurrent()) results.setStatus(status, count > 0);
  } catch {
    await results.show(names, isCurrent);
    if (isCurrent()) results.setStatus(strings.searchTextFailed);
  }
}

/** Keeps the query in the page's URL, so that it can be shared and survives going back. */
function putInUrl(query: string, language: string): void {
  const url = new URL(location.href);
  const setParameter = (name: string, value: string): void => {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  };
  setParameter('q', query);
  setParameter('language', query ? language : '');
  history.replaceState(history.state, '', url);
}

/** Returns `''` unless the page's URL names one of the site's languages. */
function languageInUrl({ languages }: Manifest): string {
  const requested = new URLSearchParams(location.search).get('language');
  return languages.find(({ id }) => id === requested)?.id ?? '';
}

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
