import type { ExampleUnit, ResolvedUnit } from '../model/resolution.ts';
import type { ExampleBlock } from './block.ts';
import type { ExampleContext } from './context.ts';
import type { ExampleFile } from './example-file.ts';
import { pathInFolder } from './file-name.ts';
import { libraryFileOf, resolveInLibrary } from './library-excerpt.ts';

/** A file in a language that has an adapter. Local targets and `needs` are indices into the page's list of these. */
export interface Unit {
  block: ExampleBlock;
  file: ExampleFile;
  input: ExampleUnit;
  resolved: ResolvedUnit;
}

/**
 * Resolves the page's examples together. Code from a library is no part of that, so that later examples still link
 * to the reference, and the library's own check reports its faults.
 */
export function resolveUnits(blocks: readonly ExampleBlock[], context: ExampleContext): Unit[] {
  const all = blocks.flatMap((block, index) => {
    const { adapter, options, files, included } = block;
    if (!adapter) return [];
    const program =
      options.program === undefined
        ? files.length > 1
          ? `block ${index}`
          : undefined
        : `named ${options.program}`;
    const unchecked =
      !options.check || options.expectError || block.guessed || context.quiet === true;
    return files.map((file) => {
      const path = file.name === undefined ? undefined : pathInFolder(file.name);
      const input: ExampleUnit = {
        language: adapter.id,
        text: file.code.text,
        block: index,
        path,
        program,
        unchecked,
      };
      return {
        block,
        file,
        input,
        home: included && libraryFileOf(included, file, adapter, context),
      };
    });
  });
  const own = all.filter(({ home }) => !home);
  const results =
    own.length === 0
      ? []
      : context.resolver.resolveExamples(
          own.map(({ input }) => input),
          context.viewpoint,
        );
  const units = own.flatMap(({ block, file, input }, index): Unit[] => {
    const resolved = results[index];
    return resolved ? [{ block, file, input, resolved }] : [];
  });
  for (const { block, file, input, home } of all) {
    const resolved = home && resolveInLibrary(home, file, input, units.length, context);
    if (resolved) units.push({ block, file, input, resolved });
  }
  return units;
}
