import type { ExampleContext } from '../../src/examples/context.ts';
import { readExamples } from '../../src/examples/page-examples.ts';
import { renderExamples } from '../../src/examples/render.ts';
import type { Results } from '../../src/examples/results.ts';
import { createHighlighter } from '../../src/highlight/highlighter.ts';
import { BUILT_IN } from '../../src/languages/built-in.ts';
import { readDocument } from '../../src/markdown/document.ts';
import { locate } from '../../src/model/diagnostic.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { LibrarySource } from '../../src/model/library.ts';
import { DEFAULT_STRINGS } from '../../src/model/strings.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';
import { parseHtml } from '../highlight/fragment.ts';

const languages = createLanguages(BUILT_IN);
const highlighter = createHighlighter(languages);

const VECTOR = `from .scalars import twice

@fieldwise_init
struct Vec(Copyable):
    var x: Int

    def scale(mut self, by: Int):
        self.x = twice(by)

def merge(mut into: Vec, other: Vec) -> Vec:
    return other

def take(var v: Vec):
    pass
`;

export const GEO: LibrarySource = {
  key: 'geo',
  name: 'geo',
  language: 'mojo',
  standard: false,
  folder: 'geo',
  files: [
    { path: '__init__.mojo', text: 'from .vector import Vec, merge, take\n' },
    { path: 'scalars.mojo', text: 'def twice(n: Int) -> Int:\n    return 2 * n\n' },
    { path: 'vector.mojo', text: VECTOR },
  ],
};

const resolver = createResolver({ libraries: [GEO], inventories: [], languages });

/** Returns a fenced code block with a blank line after it. */
export function fence(info: string, code = '') {
  const body = code === '' ? '' : `${code}\n`;
  return `\`\`\`${info}\n${body}\`\`\`\n\n`;
}

type Options = Partial<ExampleContext> & { files?: Record<string, string>; results?: Results };

/** Reads a page's examples in a project whose library is `geo`. Symbols link to their paths. */
export function readPage(markdown: string, { files = {}, ...options }: Options = {}) {
  const includable = [
    ...Object.entries(files).map(([path, text]) => ({ path, text })),
    ...GEO.files.map((file) => ({ ...file, path: `geo/${file.path}` })),
  ];
  const context: ExampleContext = {
    languages,
    resolver,
    viewpoint: {},
    strings: DEFAULT_STRINGS,
    idPrefix: '',
    libraries: [GEO],
    symbolLink: ([id]) => ({ href: `/${resolver.symbol(id!)!.path.join('/')}`, card: 'card' }),
    keywordHref: () => undefined,
    include: (path) =>
      includable.find((file) => file.path === path) ?? { failure: `There is no \`${path}\`.` },
    ...options,
  };
  const examples = readExamples(
    readDocument(markdown, { format: 'md', trusted: true }).blocks,
    context,
  );
  const diagnostics = [
    ...locate({ path: 'page.md', text: markdown }, examples.problems),
    ...examples.diagnostics,
  ];
  return {
    ...examples,
    context,
    reported: diagnostics.map(
      ({ file, line, column, code }) => `${file}:${line}:${column} ${code}`,
    ),
  };
}

/** Like `readPage`, but also renders the examples and parses their HTML. */
export async function showPage(markdown: string, options: Options = {}) {
  const page = readPage(markdown, options);
  await highlighter.load(page.labels);
  const { html, anchors } = renderExamples(page, page.context, {
    highlighter,
    results: options.results,
  });
  const root = parseHtml(html.join(''));
  return { ...page, ...root, anchors, html: html.join('') };
}
