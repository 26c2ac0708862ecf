/** Passes the files of a page's examples to the resolver. */
import type { ExampleUnit, ResolvedUnit } from '../model/resolution.ts';
import type { ExampleBlock } from './block.ts';
import type { ExampleContext } from './context.ts';
import type { ExampleFile } from './example-file.ts';
import { pathInFolder } from './file-name.ts';
import { type LibraryFile, libraryFileOf, resolveInLibrary } from './library-excerpt.ts';

/** An example's file in a language that has an adapter, with what the resolver found in it. */
export interface Unit {
  block: ExampleBlock;
  file: ExampleFile;
  /** What the resolver was given. */
  input: ExampleUnit;
  /** Its local targets and its `needs` are indices into the page's list of units. */
  resolved: ResolvedUnit;
}

interface PendingUnit extends Omit<Unit, 'resolved'> {
  /** Set if the code is included from a library. */
  libraryFile: LibraryFile | undefined;
}

/** The files of one `program=` form a program, and so do those of one block with several. */
function programKey({ options, files }: ExampleBlock, blockIndex: number): string | undefined {
  if (options.program !== undefined) return `named ${options.program}`;
  return files.length > 1 ? `block ${blockIndex}` : undefined;
}

function unitsOfBlock(block: ExampleBlock, index: number, context: ExampleContext): PendingUnit[] {
  const { adapter, options, files, included, guessed } = block;
  if (!adapter) return [];

  const program = programKey(block, index);
  const unchecked = !options.check || options.expectError || guessed || context.quiet === true;
  return files.map((file) => {
    const input: ExampleUnit = {
      language: adapter.id,
      text: file.code.text,
      block: index,
      path: file.name === undefined ? undefined : pathInFolder(file.name),
      program,
      unchecked,
      excerpt: block.excerpt,
      version: options.version,
    };
    const libraryFile = included && libraryFileOf(included, file, adapter, context);
    return { block, file, input, libraryFile };
  });
}

function resolveTogether(pending: readonly PendingUnit[], context: ExampleContext): Unit[] {
  if (pending.length === 0) return [];
  const inputs = pending.map(({ input }) => input);
  const results = context.resolver.resolveExamples(inputs, context.viewpoint);
  return pending.flatMap(({ block, file, input }, index) => {
    const resolved = results[index];
    return resolved ? [{ block, file, input, resolved }] : [];
  });
}

/**
 * Resolves a page's examples together. Code that is included from a library is resolved separately
 * and comes last in the result. That way later examples still link to the reference, and problems
 * in that code are left to the library's own check.
 */
export function resolveUnits(blocks: readonly ExampleBlock[], context: ExampleContext): Unit[] {
  const pending = blocks.flatMap((block, index) => unitsOfBlock(block, index, context));
  const ordinary = pending.filter(({ libraryFile }) => !libraryFile);
  const units = resolveTogether(ordinary, context);

  for (const { block, file, input, libraryFile } of pending) {
    if (!libraryFile) continue;
    const resolved = resolveInLibrary(libraryFile, file, input, units.length, context);
    if (resolved) units.push({ block, file, input, resolved });
  }
  return units;
}

/** Returns a unit, followed by the units that must be compiled with it. */
export function withNeededUnits(unit: Unit, units: readonly Unit[]): Unit[] {
  const needed = unit.resolved.needs.flatMap((index) => units[index] ?? []);
  return [unit, ...needed];
}
