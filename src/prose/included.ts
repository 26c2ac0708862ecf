/** Follows the links and programs of a page whose text is partly included from other files. */
import type { Program } from '../examples/programs.ts';
import { type Expansion, runFinder, spanInPage } from '../includes/expansion.ts';
import type { LinkSource, SiteLinks } from '../links/destination.ts';
import type { Problem } from '../model/diagnostic.ts';
import type { Span } from '../model/source.ts';
import { type LinkRecorder, recordLinks } from './links.ts';

/**
 * Generators differ on whether an included link is relative to the page or to its own file. The
 * generator's rule is tried first, and the other if that finds nothing.
 */
export function recordIncludedLinks(
  expansion: Expansion,
  links: SiteLinks,
  page: LinkSource,
  problems: Problem[],
): LinkRecorder {
  const runAt = runFinder(expansion);
  const ofPage = recordLinks(links, page, problems);

  function follow(kind: 'link' | 'image', target: string, span: Span): string | undefined {
    const { file, keepsLinkBase } = runAt(span.start);
    if (file.path === page.path || target.startsWith('#')) return ofPage[kind](target, span);

    const included = { ...page, path: file.path };
    const sources = keepsLinkBase ? [included, page] : [page, included];
    const from = sources.find((source) => !links[kind](target, source).missing) ?? page;
    const recorder = recordLinks(links, from, problems);
    const href = recorder[kind](target, span);
    ofPage.assets.push(...recorder.assets);
    ofPage.pending.push(...recorder.pending);
    ofPage.rewritten.push(...recorder.rewritten);
    return href;
  }

  return {
    ...ofPage,
    link: (target, span) => follow('link', target, span),
    image: (target, span) => follow('image', target, span),
  };
}

/** Moves the programs' spans to the page. An output block from another file is never updated. */
export function programsInPage(expansion: Expansion, programs: readonly Program[]): Program[] {
  const runAt = runFinder(expansion);
  return programs.map(({ output, ...program }) => {
    const moved = { ...program, span: spanInPage(runAt, program.span) };
    if (!output) return moved;

    const { start, end } = output.span;
    const inBlock = expansion.runs.filter(({ at }) => start < at && at < end);
    const included = [runAt(start), ...inBlock].find(({ directive }) => directive)?.file.path;
    const spans = { span: spanInPage(runAt, output.span), fence: spanInPage(runAt, output.fence) };
    return { ...moved, output: { ...output, ...spans, included: output.included ?? included } };
  });
}
