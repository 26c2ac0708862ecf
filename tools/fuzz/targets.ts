/** What the fuzzer can test: each built-in language with the resolver, and the changelog reader. */
import { BUILT_IN } from '../../src/languages/built-in.ts';
import type { LanguageAdapter } from '../../src/model/adapter.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { ExampleUnit } from '../../src/model/resolution.ts';
import { lineStarts, type SourceFile } from '../../src/model/source.ts';
import { compareText } from '../../src/model/text-order.ts';
import { readHistory } from '../../src/parts/releases/changelog/history.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';
import type { Resolver } from '../../src/resolve/resolver.ts';
import { checkSpans } from './check-spans.ts';

export interface Target {
  name: string;
  /** Whether a file belongs in this target's corpus. */
  accepts(path: string): boolean;
  /** Throws if the file reveals a bug. `neighbours` are unmutated files from the same folder. */
  exercise(file: SourceFile, neighbours: SourceFile[]): void;
}

/** This many characters from the end of a file are also resolved as a reference in prose. */
const REFERENCE_LENGTH = 40;
const RELEASE_NOTES_FILE = /(?:^|\/)(?:change(?:s|log)[^/]*|news|history|releases\/[^/]+)$/i;
/** A Markdown file, a text file, or one without an extension. */
const PROSE_FILE = /(?:^|\/)[^/.]+$|\.(?:mdx?|txt)$/i;

const languages = createLanguages(BUILT_IN);

/** Parses the file, resolves it as part of a library, and then as examples that use the library. */
function languageTarget(adapter: LanguageAdapter): Target {
  return {
    name: adapter.id,
    accepts: (path) => languages.forFile(path) === adapter,
    exercise(file, neighbours) {
      checkParser(adapter, file);
      const files = [file, ...neighbours].sort((a, b) => compareText(a.path, b.path));
      const resolver = resolverFor(adapter, files);
      checkLibrary(adapter, resolver, files);
      checkExamples(adapter, resolver, file);
      resolver.resolveReference(file.text.slice(-REFERENCE_LENGTH), {});
    },
  };
}

function checkParser(adapter: LanguageAdapter, file: SourceFile): void {
  const dialect = adapter.detectDialect?.([file]);
  for (const options of [{ bodies: false }, { bodies: true, fragment: true }]) {
    const parsed = adapter.parse(file.text, { ...options, dialect });
    checkSpans(parsed, file.text.length, 'parse');
  }
}

function resolverFor(adapter: LanguageAdapter, files: SourceFile[]): Resolver {
  const library = {
    key: 'sample',
    name: 'sample',
    language: adapter.id,
    standard: true,
    folder: '.',
    files,
  };
  return createResolver({ libraries: [library], inventories: [], languages });
}

function checkLibrary(adapter: LanguageAdapter, resolver: Resolver, files: SourceFile[]): void {
  const lineCounts = new Map(files.map(({ path, text }) => [path, lineStarts(text).length]));
  const checkLine = ({ file, line }: { file: string; line: number }): void => {
    const isInside = line >= 1 && line <= (lineCounts.get(file) ?? Infinity);
    if (!isInside) throw new RangeError(`Line ${line} is outside its file`);
  };

  for (const diagnostic of resolver.diagnostics) checkLine(diagnostic);
  for (const { source, signature, signatureLinks, parameters } of resolver.catalog.symbols) {
    checkLine(source);
    checkSpans([signatureLinks, parameters], signature.length, 'signature');
    adapter.canonicalSignature?.(signature);
  }
}

/** Resolves the file as two code blocks of one page: one with a file name, and one without. */
function checkExamples(adapter: LanguageAdapter, resolver: Resolver, file: SourceFile): void {
  const units: ExampleUnit[] = [
    { language: adapter.id, text: file.text, block: 0, path: file.path },
    { language: adapter.id, text: file.text, block: 1 },
  ];
  for (const example of resolver.resolveExamples(units, {})) {
    checkSpans(example, file.text.length, 'example');
    let previousEnd = 0;
    for (const { span } of example.links) {
      if (span.start < previousEnd) {
        throw new RangeError('The links of an example overlap, or are out of order');
      }
      previousEnd = span.end;
    }
  }
}

const changelogTarget: Target = {
  name: 'changelog',
  accepts: (path) => RELEASE_NOTES_FILE.test(path) && PROSE_FILE.test(path),
  exercise(file, neighbours) {
    const releases = [false, true].flatMap(
      (isFolder) => readHistory({ files: [file], isFolder }).releases,
    );
    const convertedTexts = releases.map(({ converted }) => converted);
    checkSpans(convertedTexts, file.text.length, 'plain text');
    for (const { span, converted, document } of releases) {
      const blocks = document.blocks.map((block) => [block.span, block.code]);
      checkSpans([span, document.problems, blocks], (converted ?? file).text.length, 'release');
    }
    readHistory({ files: [file, ...neighbours], isFolder: true });
  },
};

export const TARGETS: readonly Target[] = [...BUILT_IN.map(languageTarget), changelogTarget];
