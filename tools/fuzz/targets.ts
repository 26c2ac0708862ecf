import { BUILT_IN } from '../../src/languages/built-in.ts';
import type { LanguageAdapter } from '../../src/model/adapter.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { ExampleUnit } from '../../src/model/resolution.ts';
import { lineStarts, type SourceFile } from '../../src/model/source.ts';
import { compareText } from '../../src/model/text-order.ts';
import { readHistory } from '../../src/parts/releases/changelog/history.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';
import { checkSpans } from './trial.ts';

export interface Target {
  name: string;
  takes(path: string): boolean;
  /** Throws on a fault. `neighbours` are sound files from the same folder. */
  exercise(file: SourceFile, neighbours: SourceFile[]): void;
}

const languages = createLanguages(BUILT_IN);

function languageTarget(adapter: LanguageAdapter): Target {
  return {
    name: adapter.id,
    takes: (path) => languages.forFile(path) === adapter,
    exercise(file, neighbours) {
      const dialect = adapter.detectDialect?.([file]);
      for (const options of [{ bodies: false }, { bodies: true, fragment: true }]) {
        checkSpans(adapter.parse(file.text, { ...options, dialect }), file.text.length, 'parse');
      }
      resolve(adapter, file, neighbours);
    },
  };
}

/** Reads the file as part of a library, and then as two examples that use that library. */
function resolve(adapter: LanguageAdapter, file: SourceFile, neighbours: SourceFile[]): void {
  const files = [file, ...neighbours].sort((a, b) => compareText(a.path, b.path));
  const library = {
    key: 'sample',
    name: 'sample',
    language: adapter.id,
    standard: true,
    folder: '.',
    files,
  };
  const resolver = createResolver({ libraries: [library], inventories: [], languages });
  const lineCounts = new Map(files.map(({ path, text }) => [path, lineStarts(text).length]));
  const checkLine = (path: string, line: number): void => {
    if (!(line >= 1 && line <= (lineCounts.get(path) ?? Infinity))) {
      throw new RangeError(`Line ${line} is outside its file`);
    }
  };
  for (const diagnostic of resolver.diagnostics) checkLine(diagnostic.file, diagnostic.line);
  for (const { source, signature, signatureLinks, parameters } of resolver.catalog.symbols) {
    checkLine(source.file, source.line);
    checkSpans([signatureLinks, parameters], signature.length, 'signature');
    adapter.canonicalSignature?.(signature);
  }

  const unit: ExampleUnit = { language: adapter.id, text: file.text, block: 0 };
  for (const resolved of resolver.resolveExamples(
    [
      { ...unit, path: file.path },
      { ...unit, block: 1 },
    ],
    {},
  )) {
    checkSpans(resolved, file.text.length, 'example');
    if (
      resolved.links.some(
        ({ span }, index) => span.start < (resolved.links[index - 1]?.span.end ?? 0),
      )
    ) {
      throw new RangeError('The links of an example overlap, or are out of order');
    }
  }
  resolver.resolveReference(file.text.slice(-40), {});
}

const NOTES = /(?:^|\/)(?:change(?:s|log)[^/]*|news|history|releases\/[^/]+)$/i;
const PROSE = /(?:^|\/)[^/.]+$|\.(?:mdx?|txt)$/i;

const changelog: Target = {
  name: 'changelog',
  takes: (path) => NOTES.test(path) && PROSE.test(path),
  exercise(file, neighbours) {
    const releases = [false, true].flatMap(
      (isFolder) => readHistory({ files: [file], isFolder }).releases,
    );
    checkSpans(
      releases.map(({ converted }) => converted),
      file.text.length,
      'plain text',
    );
    for (const { span, converted, document } of releases) {
      const places = [
        span,
        document.problems,
        document.blocks.map((block) => [block.span, block.code]),
      ];
      checkSpans(places, (converted ?? file).text.length, 'release');
    }
    readHistory({ files: [file, ...neighbours], isFolder: true });
  },
};

export const TARGETS: readonly Target[] = [...BUILT_IN.map(languageTarget), changelog];
