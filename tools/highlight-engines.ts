/**
 * Compares the CPU time of Shiki's two regex engines, and of langtour's tokenizer and HTML writer
 * with Shiki's `codeToTokens` and `codeToHtml`:
 *
 *     node tools/highlight-engines.ts FOLDER [--rounds 5] [--whole-files]
 *
 * It highlights what a site would: the folder's code blocks in the built-in languages, and the
 * signatures in its source files, or with `--whole-files` those files. Nothing is resolved, so
 * each capitalised or called name gets a link.
 *
 * Every run is a fresh process, the set-ups take turns, and the figures are medians.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { LanguageRegistration, RegexEngine } from 'shiki/core';
import type { Tokens } from '../src/highlight/tokenizer.ts';
import type { LanguageAdapter } from '../src/model/adapter.ts';
import type { Span } from '../src/model/source.ts';
import type { Item } from '../src/model/syntax.ts';

/** A child process imports only what its set-up needs, so that its start-up time is its own. */
const ENGINES = {
  javascript: async () =>
    (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({ forgiving: true }),
  oniguruma: async () =>
    (await import('shiki/engine/oniguruma')).createOnigurumaEngine(import('shiki/wasm')),
} satisfies Record<string, () => Promise<RegexEngine>>;

const STDIN = 0;
const LINKED_NAME = /\b[A-Z]\w*|\b\w+(?=\()/g;
const MARKDOWN_FILE = /\.mdx?$/;

interface SetUp {
  engine: keyof typeof ENGINES;
  /** `codeToTokens` replaces our tokenizer. `codeToHtml` replaces our HTML writer too. */
  api: 'langtour' | 'codeToTokens' | 'codeToHtml';
}

/** The first is what langtour uses. */
const SET_UPS: SetUp[] = [
  { engine: 'javascript', api: 'langtour' },
  { engine: 'oniguruma', api: 'langtour' },
  { engine: 'javascript', api: 'codeToTokens' },
  { engine: 'javascript', api: 'codeToHtml' },
];

interface Job extends SetUp {
  grammar: NonNullable<LanguageAdapter['grammar']>;
  samples: string[];
}

interface Run {
  /** CPU seconds from the start of the process until the first sample is highlighted. */
  startUp: number;
  /** CPU seconds for all the other samples. */
  rest: number;
  html: string[];
}

function linksIn(code: string): { span: Span; href: string }[] {
  return Array.from(code.matchAll(LINKED_NAME), ({ index, 0: name }) => ({
    span: { start: index, end: index + name.length },
    href: `/${name}/`,
  }));
}

async function createHighlight({ engine, api, grammar }: Job): Promise<(code: string) => string> {
  const { createShikiPrimitive, codeToHtml, codeToTokens } = await import('shiki/core');
  const { classOfColour, THEME } = await import('../src/highlight/theme.ts');
  const { addToken, createTokenizer } = await import('../src/highlight/tokenizer.ts');
  const { linkDecoration } = await import('../src/highlight/decoration.ts');
  const { writeHtml } = await import('../src/highlight/html.ts');

  const isBundled = typeof grammar === 'string';
  const lang = isBundled ? grammar : grammar.name;
  const langs: LanguageRegistration[] = isBundled
    ? (await import(`shiki/langs/${grammar}.mjs`)).default
    : [{ repository: {}, ...grammar }];
  const shiki = createShikiPrimitive({ engine: await ENGINES[engine](), langs, themes: [THEME] });
  // With Shiki's default time limit, the tokens would depend on how busy the machine is.
  const options = { lang, theme: THEME.name, tokenizeTimeLimit: 0 };

  function highlightWithShiki(code: string): string {
    const decorations = linksIn(code).map(({ span, href }) => ({
      ...span,
      tagName: 'a',
      properties: { href },
    }));
    return codeToHtml(shiki, code, { ...options, decorations });
  }

  function tokenizeWithShiki(code: string): Tokens {
    const tokens: Tokens = { ends: [], classes: [] };
    for (const { offset, content, color } of codeToTokens(shiki, code, options).tokens.flat()) {
      addToken(tokens, offset, '');
      addToken(tokens, offset + content.length, classOfColour(color));
    }
    return tokens;
  }

  if (api === 'codeToHtml') return highlightWithShiki;
  const classes = Array.from(shiki.setTheme(THEME.name).colorMap, classOfColour);
  const tokenize =
    api === 'langtour' ? createTokenizer(shiki.getLanguage(lang), classes) : tokenizeWithShiki;
  return (code) => {
    const links = linksIn(code).map(({ span, href }) => linkDecoration(span, { href }));
    return writeHtml(code, tokenize(code), links).toString();
  };
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function runJob(job: Job): Promise<Run> {
  const highlight = await createHighlight(job);
  const first = job.samples.slice(0, 1).map(highlight);
  const startUp = cpuSeconds();
  const others = job.samples.slice(1).map(highlight);
  return { startUp, rest: cpuSeconds() - startUp, html: [...first, ...others] };
}

function runInChild(job: Job): Run {
  const output = execFileSync(process.execPath, [import.meta.filename, '--child'], {
    input: JSON.stringify(job),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return JSON.parse(output) as Run;
}

function signaturesIn(items: readonly Item[]): string[] {
  return items.flatMap((item) => {
    if (item.node === 'extension') return signaturesIn(item.members);
    if (item.node === 'scope') return signaturesIn(item.items);
    if (item.node !== 'declaration') return [];
    return [item.signature?.text ?? '', ...signaturesIn(item.members ?? [])];
  });
}

async function readSamples(
  files: readonly string[],
  wholeFiles: boolean,
): Promise<Map<LanguageAdapter, string[]>> {
  const { BUILT_IN } = await import('../src/languages/built-in.ts');
  const { readDocument } = await import('../src/markdown/document.ts');
  const { createLanguages } = await import('../src/model/languages.ts');
  const { append } = await import('../src/model/multimap.ts');
  const languages = createLanguages(BUILT_IN);

  const samples = new Map<LanguageAdapter, string[]>();
  const add = (adapter: LanguageAdapter | undefined, code: string): void => {
    if (adapter && code !== '') append(samples, adapter, code);
  };
  for (const path of files) {
    const adapter = languages.forFile(path);
    if (!adapter && !MARKDOWN_FILE.test(path)) continue;
    const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
    if (!adapter) {
      const format = path.endsWith('.mdx') ? 'mdx' : 'md';
      for (const { language = '', code } of readDocument(text, { format, trusted: true }).blocks) {
        add(languages.named(language), code.text);
      }
    } else if (wholeFiles) {
      add(adapter, text);
    } else {
      const { items } = adapter.parse(text, { bodies: false });
      for (const signature of signaturesIn(items)) add(adapter, signature);
    }
  }
  return samples;
}

async function compare(folder: string, rounds: number, wholeFiles: boolean): Promise<void> {
  const { filesIn } = await import('./bench/files.ts');
  const { median } = await import('./bench/measure.ts');
  for (const [adapter, samples] of await readSamples(filesIn(folder).sort(), wholeFiles)) {
    const grammar = adapter.grammar ?? adapter.id;
    const results = SET_UPS.map((setUp) => ({ setUp, runs: [] as Run[] }));
    for (let round = 0; round < rounds; round++) {
      for (const { setUp, runs } of results) runs.push(runInChild({ ...setUp, grammar, samples }));
    }

    const ours = results[0]?.runs[0]?.html ?? [];
    const rows = results.map(({ setUp, runs }) => {
      const html = runs[0]?.html ?? [];
      const totals = runs.map(({ startUp, rest }) => startUp + rest);
      const differing = html.filter((sample, index) => sample !== ours[index]);
      return {
        ...setUp,
        'start-up s': median(runs.map(({ startUp }) => startUp)).toFixed(2),
        'rest s': median(runs.map(({ rest }) => rest)).toFixed(2),
        'total s': median(totals).toFixed(2),
        range: `${Math.min(...totals).toFixed(2)}-${Math.max(...totals).toFixed(2)}`,
        'HTML KB': Math.round(Buffer.byteLength(html.join('')) / 1000),
        // `codeToHtml` writes other markup, so its tokens cannot be compared through the HTML.
        'samples that differ': setUp.api === 'codeToHtml' ? '' : differing.length,
      };
    });
    const lines = samples.join('\n').split('\n').length;
    console.log(`${adapter.id}: ${samples.length} samples, ${lines} lines`);
    console.table(rows);
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    'whole-files': { type: 'boolean', default: false },
    child: { type: 'boolean' },
  },
});
const [folder] = positionals;
if (values.child) {
  const job = JSON.parse(readFileSync(STDIN, 'utf8')) as Job;
  console.log(JSON.stringify(await runJob(job)));
} else if (folder === undefined) {
  console.error('Usage: node tools/highlight-engines.ts FOLDER [--rounds 5] [--whole-files]');
  process.exitCode = 2;
} else {
  await compare(folder, Number(values.rounds), values['whole-files']);
}
