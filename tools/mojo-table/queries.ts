import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isHiddenName } from '../../src/languages/mojo/names.ts';
import type { Completion, LanguageServer } from './language-server.ts';

export interface Survey {
  server: LanguageServer;
  /** Holds the probes, and each answer, so that a second run resumes the first. */
  folder: string;
}

/** A few lines of Mojo that end at the place in question. The index keeps its names apart from those of other probes. */
export type Probe = (index: number) => string;

/** A name that the language server offers. */
export interface Offer {
  name: string;
  kind: string;
  head: string;
  documented: boolean;
}

export interface SurveyedModule {
  path: string;
  kind: 'package' | 'module';
}

export const inFunction = (index: number, ...lines: string[]): string =>
  [`def probe${index}():`, ...lines].join('\n    ');

/** The server also offers what the compiler has made up, such as closures. */
export const isListed = (name: string): boolean => /^\w+$/.test(name) && !isHiddenName(name);

function offerOf({ label, documentation }: Completion): Offer {
  const card = documentation?.value ?? '';
  const [, kind = ''] = /^### (\w+)/.exec(card) ?? [];
  const head = card.slice(card.lastIndexOf('```mojo\n') + 8).replace(/\n```$/, '');
  return { name: label, kind, head, documented: card.split('\n---\n').length > 2 };
}

/** Past the deadline, only the answers that are known already are given. */
async function remembered<T>(
  folder: string,
  probes: readonly Probe[],
  ask: (texts: string[]) => Promise<T[]>,
  { perFile, deadline = Infinity }: { perFile: number; deadline?: number },
): Promise<(T | undefined)[]> {
  const jobs = probes.map((probe) => ({
    probe,
    file: join(folder, `${createHash('sha256').update(probe(0)).digest('hex')}.json`),
  }));
  const missing = jobs.filter(({ file }) => !existsSync(file));
  while (missing.length > 0 && Date.now() < deadline) {
    process.stderr.write(`${missing.length} of ${jobs.length} questions to go\n`);
    const batch = missing.splice(0, perFile);
    const answers = await ask(batch.map(({ probe }, index) => probe(index)));
    batch.forEach(({ file }, index) => writeFileSync(file, JSON.stringify(answers[index])));
  }
  if (missing.length > 0) {
    process.stderr.write(`Out of time with ${missing.length} of ${jobs.length} questions to go\n`);
  }
  return jobs.map(({ file }) =>
    existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as T) : undefined,
  );
}

/** Each completion is a compilation, and takes seconds. */
export async function offersAt(
  { server, folder }: Survey,
  probes: readonly Probe[],
  deadline?: number,
): Promise<Offer[][]> {
  return (await remembered(folder, probes, server.complete, { perFile: 12, deadline })).map(
    (list = []) => list.map(offerOf),
  );
}

export async function cardsAt(
  { server, folder }: Survey,
  probes: readonly Probe[],
): Promise<string[]> {
  return (await remembered(folder, probes, server.hover, { perFile: 1000 })).map(
    (card = '') => card,
  );
}

/** The public packages and modules from `path` down, parents first. */
export async function modulesUnder(survey: Survey, path: string): Promise<SurveyedModule[]> {
  const [children = []] = await offersAt(survey, [() => `from ${path}.`]);
  const modules: SurveyedModule[] = [{ path, kind: 'package' }];
  for (const { name, kind } of children.filter((child) => !child.name.startsWith('_'))) {
    if (kind === 'package') modules.push(...(await modulesUnder(survey, `${path}.${name}`)));
    else modules.push({ path: `${path}.${name}`, kind: 'module' });
  }
  return modules;
}
