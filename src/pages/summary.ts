import { formatOf, readDocument } from '../markdown/document.ts';
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import { isBlank } from '../markdown/tree/nodes.ts';
import type { Hero } from '../model/site.ts';
import type { SourceFile } from '../model/source.ts';

/** One of a page's first headings, any of which may become its title. */
export interface LeadingHeading {
  text: string;
  id: string;
  /** It stands over all the rest of the page. */
  governs: boolean;
}

/** All that planning needs of a page, as plain JSON. It depends on that page alone. */
export interface PageSummary {
  /** Relative to the pages folder. */
  path: string;
  title?: string;
  description?: string;
  slug?: string;
  /** The name or address under which another generator served it. */
  formerName?: string;
  /** For the sidebar. */
  label?: string;
  order?: number;
  draft?: boolean;
  /** Left out of the navigation that folders give. */
  hidden?: boolean;
  /** Kept out of search and the sitemap, too. */
  unlisted?: boolean;
  /** On a top folder's index page: whether the folder is a tour of its own. */
  tour?: boolean;
  teaches: string[];
  language?: string;
  layout?: 'split';
  hero?: Hero;
  /** The deepest level in its table of contents; 0 for none. */
  tocDepth?: number;
  noPrevious?: boolean;
  noNext?: boolean;
  /** With a `title`, only a first heading that repeats it. */
  headings: LeadingHeading[];
  /** Some of the paths that it links to from the site's root. */
  rootLinks: string[];
}

type Table = Record<string, unknown>;

const MOST_HEADINGS = 4;
const MOST_LINKS = 40;
const ROOT_LINK = /(?:\]\(|\]: |(?:href|url|to|link)=")(\/[^\s"#?()]{1,200})/g;

function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

/** The first value that is a line of text. */
export function textOf(...values: unknown[]): string | undefined {
  return values
    .map((value) =>
      typeof value === 'string' || typeof value === 'number'
        ? String(value).replace(/\s+/g, ' ').trim()
        : '',
    )
    .find(Boolean);
}

function numberOf(...values: unknown[]): number | undefined {
  return values.map((value) => Number(textOf(value))).find(Number.isFinite);
}

/** Reads the front matter of Starlight, Docusaurus, Hugo and Jekyll alike. */
export function summarizePage(source: SourceFile): PageSummary {
  const { data, end } = readFrontMatter(source.text);
  const sidebar = tableOf(data.sidebar);
  const title = textOf(data.title);
  const noToc =
    data.tableOfContents === false || data.toc === false || data.hide_table_of_contents === true;
  const rootLinks = new Set<string>();
  for (const [, path = ''] of source.text.matchAll(ROOT_LINK)) {
    if (rootLinks.add(path).size === MOST_LINKS) break;
  }
  return {
    path: source.path,
    title,
    description: textOf(data.description, data.summary),
    slug: data.slug === '' ? '/' : textOf(data.slug),
    formerName: textOf(data.permalink, data.url, data.id),
    label: textOf(sidebar.label, data.sidebar_label, data.linkTitle),
    order: numberOf(sidebar.order, data.sidebar_position, data.weight, data.nav_order, data.order),
    draft: data.draft === true || data.published === false || undefined,
    hidden:
      [sidebar.hidden, sidebar.exclude, data.unlisted, data.hidden, data.nav_exclude].includes(
        true,
      ) || undefined,
    unlisted: data.unlisted === true || undefined,
    tour: typeof data.tour === 'boolean' ? data.tour : undefined,
    teaches: [data.teaches].flat().flatMap((word) => textOf(word) ?? []),
    language: textOf(data.language),
    layout: data.layout === 'split' ? 'split' : undefined,
    hero: data.hero || data.template === 'splash' ? heroOf(tableOf(data.hero)) : undefined,
    tocDepth: noToc
      ? 0
      : numberOf(tableOf(data.tableOfContents).maxHeadingLevel, data.toc_max_heading_level),
    noPrevious: data.prev === false || data.pagination_prev === null || undefined,
    noNext: data.next === false || data.pagination_next === null || undefined,
    headings:
      title === undefined || /^\s*(?:#|import|<h1|.*\n=)/.test(source.text.slice(end, end + 400))
        ? leadingHeadings(source, title)
        : [],
    rootLinks: [...rootLinks],
  };
}

function heroOf(hero: Table): Hero {
  const plain = (value: unknown): string | undefined =>
    textOf(textOf(value)?.replace(/<\/?[a-z]+(?: [^<>]*)?\/?>/g, ' '));
  const actions = (Array.isArray(hero.actions) ? hero.actions : [])
    .map(tableOf)
    .flatMap((action) => {
      const [label, url] = [textOf(action.text, action.label), textOf(action.link, action.url)];
      return label && url ? [{ label, url }] : [];
    });
  return { title: plain(hero.title), tagline: plain(hero.tagline), actions };
}

function leadingHeadings({ path, text }: SourceFile, title: string | undefined): LeadingHeading[] {
  const { headings, nodes } = readDocument(text, { format: formatOf(path), trusted: true });
  const leading = headings.slice(0, MOST_HEADINGS).map(({ text: words, id, depth }, index) => ({
    text: words,
    id,
    governs: depth === 1 || headings.every((other, at) => at <= index || other.depth > depth),
  }));
  if (title === undefined) return leading;
  const repeats =
    nodes.find((node) => !isBlank(node)) === headings[0] &&
    leading[0]?.text.toLowerCase() === title.replaceAll('`', '').toLowerCase();
  return repeats ? leading.slice(0, 1) : [];
}
