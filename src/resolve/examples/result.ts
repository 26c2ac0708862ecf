/** What is known of a block once all blocks of its page have been read. */
import type { Problem } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import type { ResolvedUnit } from '../../model/resolution.ts';
import { inOrder } from '../checks/library.ts';
import type { File, Library, Module, World } from '../core/entity.ts';
import { importedModules } from '../core/imports.ts';
import { type Block, checkEntry, type Folder, moduleMates, reachableModules } from './programs.ts';
import type { Reading } from './unit.ts';

export interface Read {
  block: Block;
  folder: Folder;
  file: File;
  reading: Reading;
}

type Reads = ReadonlyMap<number, Read>;

const dependencies = new WeakMap<Library, Library[]>();

/** The keys of these libraries and of those that they import. */
function keysWithDependencies(used: Set<Library>): string[] {
  for (const library of used) {
    if (library.origin !== 'source') continue;
    const direct = dependencies.get(library) ?? [
      ...new Set(
        library.modules.flatMap(({ imports }) =>
          importedModules(imports).map((module) => module.library),
        ),
      ),
    ];
    dependencies.set(library, direct);
    for (const other of direct) used.add(other);
  }
  return [...used]
    .filter(({ origin }) => origin === 'source')
    .map(({ key }) => key)
    .sort();
}

/** The modules of a block's folder that its program is made of. */
function modulesOf(read: Read, reads: Reads): Module[] {
  const { folder, file, reading } = read;
  const mates = matesOf(read);
  const lenders = [...reading.lenders].flatMap(
    ({ unit = -1 }) => (mates.has(unit) && folder.files.get(unit)?.module) || [],
  );
  // Another block was read with its own copy of the folder.
  const inFolder = ({ library, path }: Module): Module | never[] =>
    (library.origin === 'page' &&
      path.reduce<Module | undefined>((at, name) => at?.children.get(name), folder.library.top)) ||
    [];
  const starts = [file.module, ...reading.modules, ...lenders];
  const ownStarts = starts.flatMap((module) =>
    module.library === folder.library ? module : inFolder(module),
  );
  return reachableModules(ownStarts, ({ unit = -1 }) =>
    [...(reads.get(unit)?.reading.modules ?? [])].flatMap(inFolder),
  );
}

/** The blocks that a block would share a module with, if it has no name and takes names from others. */
function matesOf({ block, folder, reading }: Read): Set<number> {
  const hasMates = block.path === '' && reading.lenders.size > 0 && folder.blocks.size > 0;
  return new Set(hasMates ? moduleMates(block, folder).map(({ index }) => index) : []);
}

function needsOf(read: Read, reads: Reads): number[] {
  const { block, file } = read;
  const mates = matesOf(read);
  // A page's folder may hold other programs, and files that are wrong on purpose, in the module of this one.
  const isStranger = ({ module, parsed, unit = -1 }: File): boolean =>
    block.unit.program === undefined &&
    (module === file.module || mates.has(unit)) &&
    (parsed.entry !== undefined || reads.get(unit)?.block.unit.unchecked === true);
  const needed = modulesOf(read, reads)
    .flatMap(({ files }) => files)
    .filter((other) => other.unit !== block.index && !isStranger(other));
  return [...new Set(needed.flatMap(({ unit }) => unit ?? []))].sort((a, b) => a - b);
}

function problemsOf(read: Read, reads: Reads, world: World): Problem[] {
  const {
    block: { unit, parsed },
    folder,
    file,
    reading,
  } = read;
  if (unit.unchecked) return [];
  if (!parsed.entry || !world.adapter.rules.singleEntry) return inOrder(reading.problems);
  const isOwnProgram = unit.program !== undefined;
  const modules = isOwnProgram ? folder.library.modules : modulesOf(read, reads);
  return inOrder([...reading.problems, ...checkEntry(file, modules, isOwnProgram)]);
}

function librariesOf({ reading }: Read, needs: readonly number[], reads: Reads): string[] {
  const used = new Set(reading.libraries);
  for (const other of needs) {
    reads.get(other)?.reading.libraries.forEach((library) => used.add(library));
  }
  return keysWithDependencies(used);
}

export function finish(read: Read, reads: Reads, world: World): ResolvedUnit {
  const {
    block: { parsed, path },
    folder,
    file,
    reading,
  } = read;
  const mates = matesOf(read);
  const alone = {
    links: reading.links,
    marks: reading.marks,
    imports: reading.imports,
    keywords: parsed.keywords,
    problems: problemsOf(read, reads, world),
    wellFormed: !parsed.problems.some(({ code }) => code === 'syntax'),
    entry: parsed.entry !== undefined,
    module: path === '' ? undefined : file.module.path.join('.') || undefined,
    dependsOnContext: [...reading.lenders].some(({ unit = -1 }) => !mates.has(unit)),
    needs: [],
    libraries: librariesOf(read, [], reads),
  };
  if (folder.blocks.size === 0) return alone;
  // Each file of a folder may reach all others, and few are asked what they need.
  const needs = once(() => needsOf(read, reads));
  return {
    ...alone,
    get needs() {
      return needs();
    },
    get libraries() {
      return librariesOf(read, needs(), reads);
    },
  };
}
