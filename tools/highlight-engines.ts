/**
 * Compares the CPU time of langtour's scanner, tokenizer and HTML writer with that of Shiki's own:
 *
 *     node tools/highlight-engines.ts FOLDER [--rounds 5] [--whole-files]
 *
 * It highlights what a site would: the folder's code blocks in the built-in languages, and the
 * signatures in its source files. `--whole-files` takes each source file in place of its signatures.
 * Every run is a fresh process, the set-ups take turns, and the figures are medians.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { LanguageRegistration, RegexEngine } from 'shiki/core';
import type { Tokens } from '../src/highlight/tokenizer.ts';
import type { LanguageAdapter } from '../src/model/adapter.ts';
import type { Item } from '../src/model/syntax.ts';

/** A child process imports only what its set-up needs, so that its start-up time is its own. */
const ENGINES = {
  langtour: async () => (await import('../src/highlight/engine.ts')).createWalkingEngine(),
  javascript: async () =>
    (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({ forgiving: true }),
  oniguruma: async () =>
    (await import('shiki/engine/oniguruma')).createOnigurumaEngine(import('shiki/wasm')),
} satisfies Record<string, () => Promise<RegexEngine>>;

const STDIN = 0;

interface SetUp {
  engine: keyof typeof ENGINES;
  /** `codeToTokens` replaces our tokenizer. `codeToHtml` replaces our HTML writer too. */
  api: 'langtour' | 'codeToTokens' | 'codeToHtml';
}

/** The first is what langtour uses, and the last is Shiki's default. */
const SET_UPS: SetUp[] = [
  { engine: 'langtour', api: 'langtour' },
  { engine: 'javascript', api: 'langtour' },
  { engine: 'oniguruma', api: 'langtour' },
  { engine: 'langtour', api: 'codeToTokens' },
  { engine: 'langtour', api: 'codeToHtml' },
  { engine: 'oniguruma', api: 'codeToHtml' },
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

async function createHighlight({ engine, api, grammar }: Job): Promise<(code: string) => string> {
  const { createShikiPrimitive, codeToHtml, codeToTokens } = await import('shiki/core');
  const { classOfColour, THEME } = await import('../src/highlight/theme.ts');
  const { createTokenizer } = await import('../src/highlight/tokenizer.ts');
  const { writeHtml } = await import('../src/highlight/html.ts');

  const isBundled = typeof grammar === 'string';
  const lang = isBundled ? grammar : grammar.name;
  const langs: LanguageRegistration[] = isBundled
    ? (await import(`shiki/langs/${grammar}.mjs`)).default
    : [{ repository: {}, ...grammar }];
  const shiki = createShikiPrimitive({ engine: await ENGINES[engine](), langs, themes: [THEME] });
  // With Shiki's default time limit, the tokens would depend on how busy the machine is.
  const options = { lang, theme: THEME.name, tokenizeTimeLimit: 0 };
  if (api === 'codeToHtml') return (code) => codeToHtml(shiki, code, options);

  function tokenizeWithShiki(code: string): Tokens {
    const tokens: Tokens = { ends: [], classes: [] };
    const add = (end: number, className: string): void => {
      if (tokens.classes.at(-1) === className) tokens.ends.pop();
      else tokens.classes.push(className);
      tokens.ends.push(end);
    };
    for (const { offset, content, color } of codeToTokens(shiki, code, options).tokens.flat()) {
      if (offset > (tokens.ends.at(-1) ?? 0)) add(offset, '');
      add(offset + content.length, classOfColour(color));
    }
    return tokens;
  }

  const classes = Array.from(shiki.setTheme(THEME.name).colorMap, classOfColour);
  const tokenize =
    api === 'langtour' ? createTokenizer(shiki.getLanguage(lang), classes) : tokenizeWithShiki;
  return (code) => writeHtml(code, tokenize(code), []).toString();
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
    if (!adapter && !/\.mdx?$/.test(path)) continue;
    const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
    if (!adapter) {
      const format = path.endsWith('x') ? 'mdx' : 'md';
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
