/** Finds the programs on a page: each entry point, with its files and its expected output. */
import type { ImportedModule } from '../model/resolution.ts';
import type { SourceFile, Span } from '../model/source.ts';
import { type ExampleBlock, fenceSpan } from './block.ts';
import type { ExampleContext } from './context.ts';
import { pathInFolder } from './file-name.ts';
import { type Unit, withNeededUnits } from './units.ts';
import { asFile, indexUnresolvedFiles, type UnresolvedFiles } from './unresolved-files.ts';

/** An `output` block. */
export interface ExpectedOutput {
  text: string;
  /** The block with its fences. */
  span: Span;
  /** Its opening fence. */
  fence: Span;
  /** The path of the file that the text comes from, if the block uses `include=`. */
  included?: string;
}

/** A whole program, as plain JSON. Spans point into the Markdown text. */
export interface Program {
  /** An adapter's id, or the fence label of a configured runner. */
  language: string;
  /** The index of the block with the entry point. */
  block: number;
  /** That block's opening fence. */
  span: Span;
  /**
   * The file with the entry point comes first. If the author gave it no name, it is `main`, with an
   * extension if the language has an adapter.
   */
  files: SourceFile[];
  /** The keys of the libraries that it uses, apart from standard ones. */
  libraries: string[];
  /** Whether it imports a module that is neither its own nor the standard library's. */
  dependent: boolean;
  /** Whether it should fail. */
  expectError: boolean;
  output?: ExpectedOutput;
  /** The reason not to run it, if there is one. */
  skipped?: string;
}

interface FoundProgram {
  program: Program;
  /** The indices of the blocks that hold its files. */
  ownBlocks: Set<number>;
}

function blockSkipReason({ options, guessed }: ExampleBlock): string | undefined {
  if (!options.test) return 'it is marked `no-test`';
  if (!options.check) return 'it is marked `check=false`';
  return guessed ? 'its block names no language' : undefined;
}

/** Code cannot run alone if it uses names from earlier blocks, or from its doc comment's scope. */
function contextSkipReason(members: readonly Unit[], context: ExampleContext): string | undefined {
  if (!members.some(({ resolved }) => resolved.dependsOnContext)) return undefined;
  const isInDocComment = context.viewpoint.scope !== undefined;
  return isInDocComment
    ? 'it depends on names that it does not import'
    : 'it depends on an earlier unnamed block';
}

/** A configured runner replaces the adapter's, and is taken to handle any program. */
function runnerSkipReason(
  { adapter }: ExampleBlock,
  files: readonly SourceFile[],
  libraries: readonly string[],
  { languages, runnerLabels = [] }: ExampleContext,
): string | undefined {
  const isReplaced = runnerLabels.some((label) => languages.named(label)?.id === adapter?.id);
  return isReplaced ? undefined : adapter?.runner?.skipReason?.(files, libraries);
}

function unusedPath(stem: string, extension: string, taken: ReadonlySet<string>): string {
  let path = stem + extension;
  for (let number = 2; taken.has(path); number++) path = `${stem}${number}${extension}`;
  return path;
}

/** Makes a file of each unit. An unnamed one is called `main` if it is the first, else `part`. */
function filesOf(members: readonly Unit[], extension: string): SourceFile[] {
  const taken = new Set(members.flatMap(({ input }) => input.path ?? []));
  const files: SourceFile[] = [];
  for (const [index, { input, file }] of members.entries()) {
    const path = input.path ?? unusedPath(index === 0 ? 'main' : 'part', extension, taken);
    taken.add(path);
    files.push(asFile(path, file.compiled));
  }
  return files;
}

/** Whether an imported module is neither on the page nor in the standard library. */
function isDependency(
  { name, target }: ImportedModule,
  { adapter }: ExampleBlock,
  { resolver }: ExampleContext,
): boolean {
  if (!target) {
    const [root] = name.split('.');
    return root !== adapter?.rules.standardRoot;
  }
  if (target.kind === 'local') return false;
  const library = resolver.symbol(target.symbols[0] ?? '')?.library;
  return resolver.catalog.libraries.some(({ key, standard }) => key === library && !standard);
}

function hasEntryPoint(unit: Unit, blocks: readonly ExampleBlock[]): boolean {
  const { resolved, block, file, input } = unit;
  if (!resolved.entry) return false;
  if (!block.excerpt) return true;

  // An excerpt runs its whole file, but only if it has an output block or shows the entry point.
  if (blocks[input.block + 1]?.output) return true;
  const shown = block.adapter?.parse(file.shown.text, { bodies: false, fragment: true });
  return shown?.entry !== undefined;
}

/** Makes the program that starts at `entry`, in a language that has an adapter. */
function resolvedProgram(
  entry: Unit,
  units: readonly Unit[],
  unresolved: UnresolvedFiles,
  context: ExampleContext,
): FoundProgram {
  const { block, input, resolved } = entry;
  const members = withNeededUnits(entry, units);
  const sourceFiles = filesOf(members, block.adapter?.extensions[0] ?? '');
  const name = block.options.program;
  const dataFiles = name === undefined ? [] : unresolved.ofProgram(name, input.block);

  const libraries = context.resolver.catalog.libraries
    .filter(({ key, standard }) => !standard && resolved.libraries.includes(key))
    .map(({ key }) => key);
  const dependent =
    libraries.length > 0 ||
    resolved.imports.some((imported) => isDependency(imported, block, context));

  const program: Program = {
    language: input.language,
    block: input.block,
    span: fenceSpan(block.source),
    files: [...sourceFiles, ...dataFiles.map(({ file }) => file)],
    libraries,
    dependent,
    expectError: members.some((member) => member.block.options.expectError),
    skipped:
      blockSkipReason(block) ??
      contextSkipReason(members, context) ??
      runnerSkipReason(block, sourceFiles, libraries, context),
  };
  const sourceBlocks = members.map((member) => member.input.block);
  const dataBlocks = dataFiles.map((dataFile) => dataFile.block);
  return { program, ownBlocks: new Set([...sourceBlocks, ...dataBlocks]) };
}

/** Makes the program that starts at a block, if one does, in a language that has no adapter. */
function unresolvedProgram(
  block: ExampleBlock,
  index: number,
  unresolved: UnresolvedFiles,
): FoundProgram | undefined {
  const { language, options } = block;
  const [first] = block.files;
  if (language === undefined || !first || !unresolved.isEntry(block)) return undefined;

  const entryPath = first.name === undefined ? 'main' : pathInFolder(first.name);
  const entry = asFile(entryPath, first.compiled);
  const related =
    options.program === undefined
      ? unresolved.mentionedBy(entry, language, index)
      : unresolved.ofProgram(options.program, index);
  const otherFiles = related.map(({ file }) => file).filter(({ path }) => path !== entryPath);

  const program: Program = {
    language,
    block: index,
    span: fenceSpan(block.source),
    files: [entry, ...otherFiles],
    libraries: [],
    dependent: false,
    expectError: options.expectError,
    skipped: blockSkipReason(block),
  };
  return { program, ownBlocks: new Set([index, ...related.map((other) => other.block)]) };
}

/** Returns the `output` block after a program's entry point, if only its own code is in between. */
function outputBlockOf(
  { program, ownBlocks }: FoundProgram,
  blocks: readonly ExampleBlock[],
  entryBlocks: ReadonlySet<number>,
): ExampleBlock | undefined {
  const name = blocks[program.block]?.options.program;
  for (let index = program.block + 1; index < blocks.length; index++) {
    const block = blocks[index];
    if (block?.output) return block;
    const isOwn = ownBlocks.has(index) || (name !== undefined && block?.options.program === name);
    if (!isOwn || entryBlocks.has(index)) break;
  }
  return undefined;
}

/** Gives each program its `output`. Of several in one block, only the last can have one. */
function attachOutputs(found: readonly FoundProgram[], blocks: readonly ExampleBlock[]): void {
  const lastByBlock = new Map(found.map((each) => [each.program.block, each]));
  const entryBlocks = new Set(lastByBlock.keys());
  for (const last of lastByBlock.values()) {
    const block = outputBlockOf(last, blocks, entryBlocks);
    if (!block) continue;
    last.program.output = {
      text: block.files[0]?.shown.text ?? '',
      span: block.source.span,
      fence: fenceSpan(block.source),
      included: block.included?.path,
    };
  }
}

/** Returns the page's programs, in order. A language without an adapter needs a runner to count. */
export function findPrograms(
  blocks: readonly ExampleBlock[],
  units: readonly Unit[],
  context: ExampleContext,
): Program[] {
  if (context.quiet) return [];
  const unresolved = indexUnresolvedFiles(blocks);
  const found = units
    .filter((unit) => hasEntryPoint(unit, blocks))
    .map((entry) => resolvedProgram(entry, units, unresolved, context));

  const runnerLabels = new Set(context.runnerLabels?.map((label) => label.toLowerCase()));
  for (const [index, block] of blocks.entries()) {
    if (block.adapter || !runnerLabels.has(block.language ?? '')) continue;
    const program = unresolvedProgram(block, index, unresolved);
    if (program) found.push(program);
  }

  attachOutputs(found, blocks);
  return found.map(({ program }) => program).sort((a, b) => a.block - b.block);
}
