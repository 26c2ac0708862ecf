/** Resolves code that a block includes from a library, in the module that the code comes from. */
import type { LanguageAdapter } from '../model/adapter.ts';
import { projectPath } from '../model/library.ts';
import { offsetInOrigin } from '../model/mapped-text.ts';
import type { ExampleUnit, ResolvedUnit, Target } from '../model/resolution.ts';
import { lineAt, lineStarts, type SourceFile, type Span } from '../model/source.ts';
import type { SymbolId } from '../model/symbol.ts';
import type { ParsedFile } from '../model/syntax.ts';
import type { ExampleContext } from './context.ts';
import { type ExampleFile, shownFromCode } from './example-file.ts';

/** A library's file that a block includes. */
export interface LibraryFile {
  /** The key of the library. */
  library: string;
  /** Its path is relative to the library. */
  source: SourceFile;
  parsed: ParsedFile;
}

/**
 * Returns undefined if the included file is in no library. Also returns undefined if it has an
 * entry point, because a program is an ordinary example wherever its file is.
 */
export function libraryFileOf(
  included: SourceFile,
  file: ExampleFile,
  adapter: LanguageAdapter,
  context: ExampleContext,
): LibraryFile | undefined {
  for (const library of context.libraries ?? []) {
    const source = library.files.find(({ path }) => projectPath(library, path) === included.path);
    if (!source) continue;
    const dialect = adapter.detectDialect?.([source]);
    const parsed = adapter.parse(file.code.text, { dialect, bodies: false });
    return parsed.entry ? undefined : { library: library.key, source, parsed };
  }
  return undefined;
}

/**
 * Replaces relative imports with spaces, which keeps all offsets. An example cannot follow such an
 * import, and without it the imported names are found in the scope of the library's module.
 */
function withoutRelativeImports(text: string, { items }: ParsedFile): string {
  let result = '';
  for (const item of items) {
    if (item.node !== 'import' || !item.up) continue;
    const { start, end } = item.span;
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** Resolves an included library file. `unitIndex` is the index that its unit will have. */
export function resolveInLibrary(
  { library, source, parsed }: LibraryFile,
  file: ExampleFile,
  input: ExampleUnit,
  unitIndex: number,
  { resolver, viewpoint }: ExampleContext,
): ResolvedUnit | undefined {
  const symbols = resolver.catalog.symbols.filter((symbol) => symbol.library === library);
  const scope = symbols.find(({ module }) => module?.files.includes(source.path))?.id;
  const text = withoutRelativeImports(input.text, parsed);
  const unit: ExampleUnit = { language: input.language, text, block: 0, unchecked: true };
  const [resolved] = resolver.resolveExamples([unit], { ...viewpoint, scope });
  if (!resolved) return undefined;

  const starts = lineStarts(source.text);
  const symbolsInFile = symbols.filter((symbol) => symbol.source.file === source.path);
  const idsByLineAndName = new Map(
    symbolsInFile.map((symbol) => [`${symbol.source.line} ${symbol.name}`, symbol.id]),
  );

  function symbolDeclaredAt(name: Span): SymbolId | undefined {
    const line = lineAt(starts, offsetInOrigin(file.code, name.start));
    return idsByLineAndName.get(`${line} ${text.slice(name.start, name.end)}`);
  }

  /** A link to a declaration that the excerpt does not show leads to the reference instead. */
  function retarget(target: Target): Target {
    if (target.kind === 'symbol') return target;
    const isShown = shownFromCode(file, target.span) !== undefined;
    const symbol = isShown ? undefined : symbolDeclaredAt(target.span);
    if (symbol === undefined) return { ...target, unit: unitIndex };
    return { kind: 'symbol', symbols: [symbol] };
  }

  const links = resolved.links.map(({ span, target }) => ({ span, target: retarget(target) }));
  return { ...resolved, links, needs: [], imports: [] };
}
