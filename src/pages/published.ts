/** Decides which of the Markdown files are published, and which of them is the home page. */
import type { Generator, GeneratorId } from '../model/generator.ts';
import type { SourceFile } from '../model/source.ts';
import type { PageSummary } from './summary.ts';
import { routesOf } from './urls.ts';

export interface PublishOptions {
  generator?: Generator;
  /** The file that is the home page unless another page is. It may lie outside the folder. */
  home?: string;
  /** `SUMMARY.md`, which gives the navigation unless `nav` does. It is not built as a page. */
  gitbookSummary?: SourceFile;
}

export interface Publication {
  published: PageSummary[];
  /** Drafts and partials. The navigation may name them, and then leaves them out. */
  withheld: PageSummary[];
}

/** The generators that take a name that starts with `_` for a part of other pages. */
const HAS_PARTIALS = new Set<GeneratorId | undefined>(['starlight', 'docusaurus']);
const UNDERSCORED_NAME = /(?:^|\/)_/;

export function choosePublished(
  summaries: readonly PageSummary[],
  options: PublishOptions,
): Publication {
  const { generator, home, gitbookSummary } = options;
  const isOutsideHome = ({ path }: PageSummary): boolean => path.startsWith('../');
  const own = summaries.filter(
    (page) => page.path !== gitbookSummary?.path && !isOutsideHome(page),
  );
  const isWithheld = ({ draft, path }: PageSummary): boolean =>
    draft === true || (HAS_PARTIALS.has(generator?.id) && UNDERSCORED_NAME.test(path));
  const published = own.filter((page) => !isWithheld(page));

  const fallback = summaries.find(
    (page) => !page.draft && (page.path === home || isOutsideHome(page)),
  );
  return {
    published: withHomePage(published, fallback, generator),
    withheld: own.filter(isWithheld),
  };
}

/** If no page is at the root, one that the former site served there moves to it, or `fallback`. */
function withHomePage(
  pages: PageSummary[],
  fallback: PageSummary | undefined,
  generator: Generator | undefined,
): PageSummary[] {
  if (routesOf(pages, generator).some(({ route }) => route === '')) return pages;
  const formerHome = generator && pages.find(({ formerName }) => formerName === '/');
  const home = formerHome ?? fallback;
  return home ? [{ ...home, slug: '/' }, ...pages.filter((page) => page !== home)] : pages;
}
