import type { LanguageAdapter } from '../model/adapter.ts';
import { projectPath } from '../model/library.ts';
import { offsetInOrigin } from '../model/mapped-text.ts';
import type { ExampleUnit, ResolvedUnit, Target } from '../model/resolution.ts';
import { lineAt, lineStarts, type SourceFile } from '../model/source.ts';
import type { ParsedFile } from '../model/syntax.ts';
import type { ExampleContext } from './context.ts';
import { type ExampleFile, shownFromCode } from './example-file.ts';

/** A library's file that a block includes. */
export interface LibraryFile {
  library: string;
  /** Its path is relative to the library. */
  source: SourceFile;
  parsed: ParsedFile;
}

/** Undefined for a file that is in no library, and for a program, which is an example like any other wherever it lies. */
export function libraryFileOf(
  included: SourceFile,
  file: ExampleFile,
  adapter: LanguageAdapter,
  context: ExampleContext,
): LibraryFile | undefined {
  for (const library of context.libraries ?? []) {
    const source = library.files.find(({ path }) => projectPath(library, path) === included.path);
    if (!source) continue;
    const parsed = adapter.parse(file.code.text, {
      dialect: adapter.detectDialect?.([source]),
      bodies: false,
    });
    return parsed.entry ? undefined : { library: library.key, source, parsed };
  }
  return undefined;
}

/** An example cannot follow a relative import. Blanked out, it leaves its names to the module in which the code is read. */
function withoutRelativeImports(text: string, { items }: ParsedFile): string {
  let result = '';
  for (const item of items) {
    if (item.node === 'import' && item.up) {
      result +=
        text.slice(result.length, item.span.start) + ' '.repeat(item.span.end - item.span.start);
    }
  }
  return result + text.slice(result.length);
}

/** Resolves code from a library in its own module. Its local targets get the index `unit`. */
export function resolveInLibrary(
  home: LibraryFile,
  file: ExampleFile,
  input: ExampleUnit,
  unit: number,
  context: ExampleContext,
): ResolvedUnit | undefined {
  const { resolver, viewpoint } = context;
  const own = resolver.catalog.symbols.filter(({ library }) => library === home.library);
  const scope = own.find(({ module }) => module?.files.includes(home.source.path))?.id;
  const text = withoutRelativeImports(input.text, home.parsed);
  const [resolved] = resolver.resolveExamples(
    [{ language: input.language, text, block: 0, unchecked: true }],
    {
      ...viewpoint,
      scope,
    },
  );
  if (!resolved) return undefined;

  const starts = lineStarts(home.source.text);
  const byPlace = new Map(
    own
      .filter(({ source }) => source.file === home.source.path)
      .map(({ id, name, source }) => [`${source.line} ${name}`, id]),
  );
  /** A declaration that the excerpt leaves out is found in the reference. */
  const retarget = (target: Target): Target => {
    if (target.kind === 'symbol') return target;
    const line = lineAt(starts, offsetInOrigin(file.code, target.span.start));
    const place = `${line} ${text.slice(target.span.start, target.span.end)}`;
    const symbol = shownFromCode(file, target.span) ? undefined : byPlace.get(place);
    return symbol === undefined ? { ...target, unit } : { kind: 'symbol', symbols: [symbol] };
  };
  const links = resolved.links.map(({ span, target }) => ({ span, target: retarget(target) }));
  return { ...resolved, links, needs: [], imports: [] };
}
