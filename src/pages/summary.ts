/**
 * Reads what planning needs from one page. The front matter of Starlight, Docusaurus, Hugo and
 * Jekyll is understood alike.
 */
import { type Document, formatOf, idsOf, readDocument } from '../markdown/document.ts';
import { readFrontMatter } from '../markdown/parse/front-matter.ts';
import { isBlank } from '../markdown/tree/nodes.ts';
import type { Generator } from '../model/generator.ts';
import { once } from '../model/once.ts';
import type { SourceFile } from '../model/source.ts';

/** One of a page's first headings, any of which may become its title. */
export interface LeadingHeading {
  text: string;
  id: string;
  /** Whether it heads all the rest of the page, and not just one of several sections. */
  coversPage: boolean;
}

/** Plain JSON that depends on one page alone, so that it can be cached with that page. */
export interface PageSummary {
  /** Relative to the pages folder. */
  path: string;
  title?: string;
  description?: string;
  slug?: string;
  /** The name or address under which another generator served it. */
  formerName?: string;
  /** Other addresses from which that generator redirected to it. */
  aliases?: string[];
  /** Its name in the sidebar. */
  label?: string;
  order?: number;
  draft?: boolean;
  /** Whether it is left out of the navigation that folders give. */
  hidden?: boolean;
  /** Whether it is also left out of search and the sitemap. */
  unlisted?: boolean;
  /** On a top folder's index page: whether the folder is a tour of its own. */
  tour?: boolean;
  teaches: string[];
  language?: string;
  layout?: 'split';
  /** Whether it has a hero in place of its title. */
  hasHero?: boolean;
  noPrevious?: boolean;
  noNext?: boolean;
  /** For a page with a `title`, this holds at most a first heading that repeats the title. */
  headings: LeadingHeading[];
  /** Under MkDocs, its ids, which other pages may name. */
  anchors?: string[];
  /** A sample of its links that start at the site's root. */
  rootLinks: string[];
}

type Table = Record<string, unknown>;

const MAX_HEADINGS = 4;
const MAX_ROOT_LINKS = 40;
/** A path from the site's root in a link, a link definition or an attribute. */
const ROOT_LINK = /(?:\]\(|\]: |(?:href|url|to|link)=")(\/[^\s"#?()]{1,200})/g;
/** A heading in any syntax, or an MDX import, which a heading may follow. */
const POSSIBLE_FIRST_HEADING = /^\s*(?:#|import|<h1|.*\n=)/;
/** How many characters after the front matter are searched for that. */
const FIRST_HEADING_WINDOW = 400;

export function summarizePage(source: SourceFile, generator?: Generator): PageSummary {
  const { data, end } = readFrontMatter(source.text);
  const sidebar = tableOf(data.sidebar);
  const title = textOf(data.title);
  const aliases = [data.aliases, data.redirect_from].flatMap(textsOf);
  const hidingKeys = [
    sidebar.hidden,
    sidebar.exclude,
    data.unlisted,
    data.hidden,
    data.nav_exclude,
  ];

  // Parsing is slow, and a page with a title needs it only if a heading may repeat that title.
  const opening = source.text.slice(end, end + FIRST_HEADING_WINDOW);
  const needsHeadings = title === undefined || POSSIBLE_FIRST_HEADING.test(opening);
  const format = formatOf(source.path);
  const document = once(() => readDocument(source.text, { format, trusted: true, generator }));

  return {
    path: source.path,
    title,
    description: textOf(data.description, data.summary),
    slug: data.slug === '' ? '/' : textOf(data.slug),
    formerName: textOf(data.permalink, data.url, data.id),
    aliases: aliases.length > 0 ? aliases : undefined,
    label: textOf(sidebar.label, data.sidebar_label, data.linkTitle),
    order: numberOf(sidebar.order, data.sidebar_position, data.weight, data.nav_order, data.order),
    draft: flag(data.draft === true || data.published === false || data.headless === true),
    hidden: flag(hidingKeys.includes(true)),
    unlisted: flag(data.unlisted === true),
    tour: typeof data.tour === 'boolean' ? data.tour : undefined,
    teaches: textsOf(data.teaches),
    language: textOf(data.language),
    layout: data.layout === 'split' ? 'split' : undefined,
    hasHero: flag(Boolean(data.hero) || data.template === 'splash'),
    noPrevious: flag(data.prev === false || data.pagination_prev === null),
    noNext: flag(data.next === false || data.pagination_next === null),
    headings: needsHeadings ? leadingHeadings(document(), title) : [],
    anchors: generator?.id === 'mkdocs' ? [...idsOf(document())] : undefined,
    rootLinks: rootLinksIn(source.text),
  };
}

/** Returns the first of these front matter values that is text or a number, on one line. */
export function textOf(...values: unknown[]): string | undefined {
  return values
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .map((value) => String(value).replace(/\s+/g, ' ').trim())
    .find((text) => text !== '');
}

function numberOf(...values: unknown[]): number | undefined {
  return values.map((value) => Number(textOf(value))).find(Number.isFinite);
}

function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

/** Reads a list of texts, or a single one. */
function textsOf(value: unknown): string[] {
  const list: unknown[] = Array.isArray(value) ? value : [value];
  return list.flatMap((item) => textOf(item) ?? []);
}

/** Turns false into undefined, which takes no room in JSON. */
function flag(isSet: boolean): true | undefined {
  return isSet || undefined;
}

function rootLinksIn(text: string): string[] {
  const paths = new Set<string>();
  for (const [, path = ''] of text.matchAll(ROOT_LINK)) {
    paths.add(path);
    if (paths.size === MAX_ROOT_LINKS) break;
  }
  return [...paths];
}

function leadingHeadings(
  { headings, nodes }: Document,
  title: string | undefined,
): LeadingHeading[] {
  const leading = headings.slice(0, MAX_HEADINGS).map(({ text, id, depth }, index) => {
    const later = headings.slice(index + 1);
    return { text, id, coversPage: depth === 1 || later.every((other) => other.depth > depth) };
  });
  if (title === undefined) return leading;

  const startsWithHeading = nodes.find((node) => !isBlank(node)) === headings[0];
  const repeatsTitle = leading[0]?.text.toLowerCase() === title.replaceAll('`', '').toLowerCase();
  return startsWithHeading && repeatsTitle ? leading.slice(0, 1) : [];
}
