/** Reads how a page wants to be shown, from the front matter of any generator. */
import { notCarriedOver, type Problem } from '../../model/diagnostic.ts';
import { WEB_URL } from '../../model/url.ts';
import { textOf } from '../../pages/summary.ts';
import { keySpan, listOf, type Table, tableOf } from './front-matter-values.ts';

/** What replaces a part of the link to the previous or the next page. */
export interface PagerSetting {
  label?: string;
  url?: string;
  /** The id of a Docusaurus page. */
  id?: string;
}

/** `false` turns a link off. */
export interface PageSettings {
  /** The shallowest and the deepest level in the table of contents. */
  tocLevels: { min: number; max: number };
  editUrl?: string | false;
  previous?: PagerSetting | false;
  next?: PagerSetting | false;
  noSearch?: true;
  noIndex?: true;
  noSitemap?: true;
  noSidebar?: true;
}

const DEFAULT_LEVELS = { min: 1, max: 3 };
const NO_LEVELS = { min: 1, max: 0 };
const DEEPEST_LEVEL = 6;
const NOINDEX = /\b(?:noindex|none)\b/i;

const IN_TEXT = "Write it in the page's text if readers need it.";
const IN_HEAD = 'To add tags to `<head>`, replace `Head` under `components`.';
/** The keys that show in another generator's page and not in ours, each with its remedy. */
const IGNORED_KEYS = new Map([
  ...['tags', 'author', 'authors', 'subtitle', 'status', 'cover', 'last_update', 'lastUpdated'].map(
    (key) => [key, IN_TEXT] as const,
  ),
  ['image', IN_HEAD],
  ['pagination_label', "Links to the page use its sidebar's label."],
]);

function numberOf(...values: unknown[]): number | undefined {
  return values.map((value) => Number(textOf(value))).find(Number.isFinite);
}

/** Whether MkDocs' `hide` lists a part of the page. */
function hides(data: Table, part: string): boolean {
  return listOf(data.hide).includes(part);
}

/** VitePress's `outline` is a level, a pair of levels or `deep`, either alone or as `level`. */
function outlineLevels(outline: unknown): unknown[] {
  const level = tableOf(outline).level ?? outline;
  if (level === 'deep') return [undefined, DEEPEST_LEVEL];
  return Array.isArray(level) ? level : [level, level];
}

function tocLevelsOf(data: Table): PageSettings['tocLevels'] {
  const switches = [data.tableOfContents, data.toc, data.outline, data.aside, data.bookToc];
  const isHidden = data.hide_table_of_contents === true || hides(data, 'toc');
  if (isHidden || switches.includes(false)) return NO_LEVELS;

  const { minHeadingLevel, maxHeadingLevel } = tableOf(data.tableOfContents);
  const [outlineMin, outlineMax] = outlineLevels(data.outline);
  return {
    min: numberOf(minHeadingLevel, data.toc_min_heading_level, outlineMin) ?? DEFAULT_LEVELS.min,
    max: numberOf(maxHeadingLevel, data.toc_max_heading_level, outlineMax) ?? DEFAULT_LEVELS.max,
  };
}

function editUrlOf(data: Table): PageSettings['editUrl'] {
  if (data.editUrl === false || data.editLink === false || data.custom_edit_url === null) {
    return false;
  }
  const url = textOf(data.editUrl, data.custom_edit_url);
  return url && WEB_URL.test(url) ? url : undefined;
}

/** `id` is the value of Docusaurus's key, and `value` that of Starlight's and VitePress's. */
function pagerOf(data: Table, value: unknown, id: unknown): PagerSetting | false | undefined {
  if (value === false || id === null || hides(data, 'footer')) return false;
  const { label, text, link } = tableOf(value);
  const written = textOf(value);
  // Hugo's themes take a path where the others take a label.
  const isPath = written?.startsWith('/');
  const setting = {
    label: isPath ? undefined : textOf(written, label, text),
    url: isPath ? written : textOf(link),
    id: textOf(id),
  };
  return Object.values(setting).some(Boolean) ? setting : undefined;
}

/** An entry of `head` is `{ tag, attrs }` for Starlight, and `[tag, attrs]` for VitePress. */
function robotsRuleOf(entry: unknown): string | undefined {
  const attributes = tableOf(Array.isArray(entry) ? entry[1] : tableOf(entry).attrs);
  return textOf(attributes.name)?.toLowerCase() === 'robots'
    ? textOf(attributes.content)
    : undefined;
}

function isNoIndex(data: Table): boolean {
  const rules = [...listOf(data.head).map(robotsRuleOf), textOf(data.robots)];
  return data.noindex === true || rules.some((rule) => NOINDEX.test(rule ?? ''));
}

export function pageSettings(data: Table): PageSettings {
  const flag = (isSet: boolean): true | undefined => isSet || undefined;
  const searchExclusions = [tableOf(data.search).exclude, data.search_exclude, data.excludeSearch];
  return {
    tocLevels: tocLevelsOf(data),
    editUrl: editUrlOf(data),
    previous: pagerOf(data, data.prev, data.pagination_prev),
    next: pagerOf(data, data.next, data.pagination_next),
    noSearch: flag([data.pagefind, data.search].includes(false) || searchExclusions.includes(true)),
    noIndex: flag(isNoIndex(data)),
    noSitemap: flag(data.sitemap === false || tableOf(data.sitemap).disable === true),
    noSidebar: flag(
      data.sidebar === false || data.displayed_sidebar === null || hides(data, 'navigation'),
    ),
  };
}

/** Returns a note for each key whose effect a reader would miss. */
export function ignoredKeyNotes(data: Table, frontMatterText: string): Problem[] {
  const ignored = [...IGNORED_KEYS].filter(([key]) => Boolean(data[key]));
  const isCarried = (entry: unknown): boolean => NOINDEX.test(robotsRuleOf(entry) ?? '');
  if (!listOf(data.head).every(isCarried)) ignored.push(['head', IN_HEAD]);
  return ignored.map(([key, remedy]) =>
    notCarriedOver(
      keySpan(frontMatterText, key),
      `\`${key}\` in front matter`,
      `\`${key}\` in the front matter has no effect here. ${remedy}`,
    ),
  );
}
