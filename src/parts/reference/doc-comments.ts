/** Renders the doc comments of one version, and records what they add to the site. */
import { addFindings, type SitePart } from '../../context/site-part.ts';
import { projectPath } from '../../model/library.ts';
import { append } from '../../model/multimap.ts';
import type { Viewpoint } from '../../model/resolution.ts';
import type { SourceFile } from '../../model/source.ts';
import type { CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import { renderComment } from '../../prose/doc-comment.ts';
import { referencedName } from '../../prose/references.ts';
import { roleLink } from '../../prose/roles.ts';
import type { ReferenceContext } from './pages/context.ts';
import type { ReferenceVersion } from './versions.ts';

/** Receives the anchors, files, warnings, links and programs of doc comments. */
export interface DocCommentSink extends SitePart {
  /** The symbols that the examples in doc comments use. */
  used: Set<SymbolId>;
}

type DocRenderer = Pick<ReferenceContext, 'docLink' | 'renderDoc'>;

function viewpointOf({ id, language, library }: CatalogSymbol): Viewpoint {
  return { scope: id, languages: [language], libraries: [library] };
}

/** Returns a function that gives a symbol's file, with its path relative to the project. */
function fileFinder({ sources }: ReferenceVersion): (symbol: CatalogSymbol) => SourceFile {
  const files = new Map<string, SourceFile>();
  for (const [key, { library }] of sources) {
    for (const { path, text } of library.files) {
      files.set(`${key}\n${path}`, { path: projectPath(library, path), text });
    }
  }
  return ({ library, source }) =>
    files.get(`${library}\n${source.file}`) ?? { path: source.file, text: '' };
}

export function createDocRenderer(version: ReferenceVersion, sink: DocCommentSink): DocRenderer {
  const { context, sources } = version;
  const { project, resolver, urls, highlighter } = context;
  const fileOf = fileFinder(version);
  // Nobody can correct an earlier version, so its doc comments give no diagnostics.
  const quiet = version.name !== undefined;

  return {
    docLink(symbol, form, text) {
      if (symbol.external !== undefined) return undefined;
      if (form === 'role') return roleLink(context, text, viewpointOf(symbol));
      const name = referencedName(form, text, project.languages.named(symbol.language));
      if (name === undefined) return undefined;
      const result = resolver.resolveReference(name, viewpointOf(symbol));
      return result.kind === 'found' ? urls.link(result.symbols) : undefined;
    },

    async renderDoc(symbol, pieces, place) {
      if (quiet && !highlighter) return [];
      const source = fileOf(symbol);
      const { language } = symbol;
      const request = {
        source,
        trusted: false,
        viewpoint: viewpointOf(symbol),
        language,
        quiet,
        ...place,
      };
      const comment = await renderComment(context, request, pieces);
      const isStandard = sources.get(symbol.library)?.library.standard;

      for (const { prose, part } of comment.all) {
        const { anchors, assets, uses, programs } = prose;
        for (const anchor of anchors) append(sink.anchors, place.url, anchor);
        addFindings(sink, quiet ? { assets, diagnostics: [], links: [] } : prose);
        if (quiet) continue;
        for (const use of uses) sink.used.add(use.symbol);
        if (programs.length > 0 && !isStandard) sink.programs.push({ source, part, programs });
      }
      return comment.pieces;
    },
  };
}
