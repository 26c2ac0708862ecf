/** Connects a page to the files that it imports: its partials, its components and its scripts. */
import type { SiteContext } from '../context/site-context.ts';
import { pageImports, trackedTree } from '../imports/page-imports.ts';
import { locateWithPartials, withPartials } from '../imports/partials.ts';
import type { Document } from '../markdown/document.ts';
import type { Diagnostic, Problem } from '../model/diagnostic.ts';
import type { PageImports } from '../model/import-failure.ts';
import type { Span } from '../model/source.ts';
import type { ProseRequest } from './request.ts';

export type Locate = (problems: readonly Problem[]) => Diagnostic[];

export interface MdxPage {
  /** With the partials in place. Their spans lie past the end of the page's own text. */
  document: Document;
  /** The request's `omitHeading`, as an index into this document's headings. */
  omitHeading?: number;
  imports?: PageImports;
  locate: Locate;
  /** Whether something is in the page's own text, and not in a partial. */
  isOwn(item: { span: Span }): boolean;
}

/** `document` was read from `text`, and `locateOwn` places problems in that. */
export function openMdxPage(
  { files, dependencies, project }: SiteContext,
  { source, trusted, canImport = true, omitHeading }: ProseRequest,
  { document, text }: { document: Document; text: string },
  locateOwn: Locate,
): MdxPage {
  if (!trusted || !canImport) {
    return { document, omitHeading, locate: locateOwn, isOwn: () => true };
  }

  const tree = trackedTree(files, dependencies, project.generator);
  const omitted = document.headings[omitHeading ?? -1];
  const whole = withPartials(tree, { path: source.path, text }, document);
  return {
    document: whole.document,
    omitHeading: omitted && whole.document.headings.indexOf(omitted),
    imports: pageImports(tree, source.path),
    locate: (problems) => locateWithPartials(whole.partials, problems, locateOwn),
    isOwn: ({ span }) => whole.partials.length === 0 || span.start <= text.length,
  };
}
