/** Asks the language server about snippets of Mojo, and caches each answer on disk. */
import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isHiddenName } from '../../src/languages/mojo/names.ts';
import type { Table } from '../../src/languages/mojo/releases/table.ts';
import type { CompletionItem, Hover, LanguageServer } from './language-server.ts';

export interface Workspace {
  server: LanguageServer;
  /** Holds the generated files and the cached answers, so that a second run resumes the first. */
  folder: string;
}

/**
 * Writes a few lines of Mojo that end at the position to ask about. Snippets share a file, so each
 * puts its index in the names that it declares.
 */
export type Snippet = (index: number) => string;

/** A name that the language server suggests. */
export interface Completion {
  name: string;
  kind: string;
  /** The head of its declaration, in the form of a hover. Empty if it has no docstring. */
  markdown: string;
}

export interface Module {
  /** The dotted path. */
  path: string;
  kind: 'package' | 'module';
}

/** How to find the names in a package or a type. */
export interface Search {
  /** When to stop asking for lists of names, each of which takes a compilation. */
  deadline: number;
  /** The tables of the other releases. Their names are tried where no list is asked for. */
  others: readonly Table[];
}

/** Separates a declaration from its docstring in the server's Markdown. */
export const SECTION_RULE = '\n---\n';
const CODE_FENCE = '```mojo\n';
const COMPLETIONS_PER_FILE = 6;
const HOVERS_PER_FILE = 1000;

/** Wraps statements in a function whose name is unique to the snippet with this index. */
export function inFunction(index: number, ...statements: string[]): string {
  return [`def snippet${index}():`, ...statements].join('\n    ');
}

/** Rejects hidden names, and those that the compiler generates, such as the names of closures. */
export function isPublicName(name: string): boolean {
  return /^\w+$/.test(name) && !isHiddenName(name);
}

/**
 * Returns the completions at the end of each snippet. Each costs a compilation, which takes
 * seconds. After the deadline, a snippet with no cached answer gets undefined.
 */
export async function completionsAt(
  { server, folder }: Workspace,
  snippets: readonly Snippet[],
  deadline?: number,
): Promise<(Completion[] | undefined)[]> {
  const options = { perFile: COMPLETIONS_PER_FILE, deadline };
  const lists = await askWithCache(folder, snippets, server.complete, options);
  return lists.map((list) => list?.map(toCompletion));
}

/** Returns the hover at the end of each snippet. */
export async function hoversAt(
  { server, folder }: Workspace,
  snippets: readonly Snippet[],
): Promise<Hover[]> {
  const cache = join(folder, 'hovers');
  mkdirSync(cache, { recursive: true });
  const hovers = await askWithCache(cache, snippets, server.hover, { perFile: HOVERS_PER_FILE });
  return hovers.map((hover) => hover ?? { markdown: '' });
}

function toCompletion({ label, documentation }: CompletionItem): Completion {
  const markdown = documentation?.value ?? '';
  const kind = /^### (\w+)/.exec(markdown)?.[1] ?? '';
  const code = markdown.slice(markdown.lastIndexOf(CODE_FENCE));
  // A docstring is a third section, between the title and the code.
  const isDocumented = markdown.split(SECTION_RULE).length > 2;
  return { name: label, kind, markdown: isDocumented ? code + SECTION_RULE : '' };
}

/** Asks in batches for the answers that are not cached. Those missing at the deadline stay so. */
async function askWithCache<Answer>(
  folder: string,
  snippets: readonly Snippet[],
  ask: (texts: string[]) => Promise<Answer[]>,
  { perFile, deadline = Infinity }: { perFile: number; deadline?: number },
): Promise<(Answer | undefined)[]> {
  const questions = snippets.map((snippet) => ({
    snippet,
    cacheFile: join(folder, `${hash('sha256', snippet(0))}.json`),
  }));
  const unanswered = questions.filter(({ cacheFile }) => !existsSync(cacheFile));
  const progress = (): string => `${unanswered.length} of ${questions.length} questions to go`;

  while (unanswered.length > 0 && Date.now() < deadline) {
    process.stderr.write(`${progress()}\n`);
    const batch = unanswered.splice(0, perFile);
    const answers = await ask(batch.map(({ snippet }, index) => snippet(index)));
    for (const [index, { cacheFile }] of batch.entries()) {
      writeFileSync(cacheFile, JSON.stringify(answers[index]));
    }
  }
  if (unanswered.length > 1) process.stderr.write(`Out of time with ${progress()}\n`);

  return questions.map(({ cacheFile }) =>
    existsSync(cacheFile) ? (JSON.parse(readFileSync(cacheFile, 'utf8')) as Answer) : undefined,
  );
}
