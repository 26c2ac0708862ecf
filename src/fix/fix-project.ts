/** Works out, in memory, what `check --fix` changes. `planFixes` is this folder's entry point. */
import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Site } from '../pipeline/site.ts';
import type { Project } from '../project/project.ts';
import { decode, type Encoding, withLineFeeds } from '../system/encoding.ts';
import { UsageError } from '../system/usage-error.ts';
import { applyFixes, frameMatcher } from './apply.ts';
import { editedProject } from './edited-project.ts';

/** A file before and after its fixes, with its own line ends. */
export interface FixedFile {
  /** Its real path, relative to the project. */
  path: string;
  absolute: string;
  encoding: Encoding;
  before: string;
  after: string;
}

export interface FixPlan {
  files: FixedFile[];
  /** How many diagnostics the changes mend. */
  count: number;
  /** The site as it is with those changes. */
  site: Site;
}

/** One fix may uncover another, as when a corrected import brings a renamed method to light. */
const MAX_PASSES = 10;

/** A library outside both the project and its repository is someone else's, and is not edited. */
function openFile(site: Site, path: string, files: Map<string, FixedFile>): FixedFile | undefined {
  const found = site.context.files.find(path, new Map());
  if (!found?.isFile || (found.realPath.startsWith('../') && !found.inRepository)) return undefined;
  const { absolute, realPath } = found;
  const known = files.get(absolute);
  if (known) return known;

  const decoded = decode(readFileSync(absolute));
  if ('failure' in decoded) return undefined;
  const { raw, encoding } = decoded;
  const file = { path: realPath, absolute, encoding, before: raw, after: raw };
  files.set(absolute, file);
  return file;
}

/** Throws if a line is no longer the one that was checked. */
function checkUnchanged({ path, after }: FixedFile, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.every(frameMatcher(after))) return;
  throw new UsageError(`\`${path}\` changed while it was being checked. Run the command again.`);
}

/** Returns how many fixes changed something. */
function applyPass(site: Site, files: Map<string, FixedFile>): number {
  const fixable = [...site.diagnostics, ...site.notes].filter(({ fix }) => fix);
  const byFile = Map.groupBy(fixable, ({ file }) => openFile(site, file, files));
  let count = 0;
  for (const [file, diagnostics] of byFile) {
    if (!file) continue;
    checkUnchanged(file, diagnostics);

    const fixes = diagnostics.map(({ fix = [] }) => fix);
    const { raw, applied } = applyFixes(file.after, fixes);
    if (raw !== file.after) count += applied;
    file.after = raw;
  }
  return count;
}

/** Applies fixes and checks again until none is left. It writes nothing. */
export async function planFixes(
  checked: Site,
  check: (project: Project) => Promise<Site>,
): Promise<FixPlan> {
  const { project } = checked.context;
  const files = new Map<string, FixedFile>();
  let site = checked;
  let count = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const applied = applyPass(site, files);
    if (applied === 0) break;
    count += applied;
    const texts = new Map(files.values().map((file) => [file.absolute, withLineFeeds(file.after)]));
    site = await check(editedProject(project, texts));
  }
  return {
    files: [...files.values()].filter(({ before, after }) => before !== after),
    count,
    site,
  };
}
