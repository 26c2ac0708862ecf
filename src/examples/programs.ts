import type { ResolvedUnit } from '../model/resolution.ts';
import type { SourceFile, Span } from '../model/source.ts';
import { type ExampleBlock, fenceSpan } from './block.ts';
import type { ExampleContext } from './context.ts';
import { pathInFolder } from './file-name.ts';
import { asFile, indexNamedFiles, type NamedFiles } from './named-files.ts';
import type { Unit } from './units.ts';

/** An `output` block. */
export interface ExpectedOutput {
  text: string;
  /** The block with its fences. */
  span: Span;
  fence: Span;
  /** The file that the text comes from, if it is not in the block. */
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
  /** The file with the entry point comes first. An unnamed one is `main`, with an extension if the language has an adapter. */
  files: SourceFile[];
  /** The keys of the libraries that it uses, standard ones aside. */
  libraries: string[];
  /** It imports a module that is neither its own nor the standard library's. */
  dependent: boolean;
  expectError: boolean;
  output?: ExpectedOutput;
  /** Why it is not run, if it is not. */
  skipped?: string;
}

interface Candidate {
  program: Program;
  /** The indices of the blocks that hold its files. */
  blocks: Set<number>;
}

function whySkipped({ options, guessed }: ExampleBlock): string | undefined {
  if (!options.test) return 'it is marked `no-test`';
  if (!options.check) return 'it is marked `check=false`';
  return guessed ? 'its block names no language' : undefined;
}

function unusedName(
  stem: string,
  extension: string,
  taken: readonly (string | undefined)[],
): string {
  let name = stem + extension;
  for (let number = 2; taken.includes(name); number++) name = `${stem}${number}${extension}`;
  return name;
}

function isForeign(
  { name, target }: ResolvedUnit['imports'][number],
  { block }: Unit,
  { resolver }: ExampleContext,
): boolean {
  if (!target) return name.split('.')[0] !== block.adapter?.rules.standardRoot;
  const home =
    target.kind === 'symbol' ? resolver.symbol(target.symbols[0] ?? '')?.library : undefined;
  return resolver.catalog.libraries.some(({ key, standard }) => key === home && !standard);
}

function resolvedProgram(
  unit: Unit,
  units: readonly Unit[],
  named: NamedFiles,
  context: ExampleContext,
): Candidate {
  const { block, input, resolved } = unit;
  const needed = [unit, ...resolved.needs.flatMap((index) => units[index] ?? [])];
  const paths = needed.map((other) => other.input.path);
  const files = needed.map((other, index) => {
    const path = (paths[index] ??= unusedName(
      index === 0 ? 'main' : 'part',
      block.adapter?.extensions[0] ?? '',
      paths,
    ));
    return asFile(path, other.file.compiled);
  });
  const { program: name } = block.options;
  const data = name === undefined ? [] : named.ofProgram(name, input.block);
  const libraries = context.resolver.catalog.libraries
    .filter(({ key, standard }) => !standard && resolved.libraries.includes(key))
    .map(({ key }) => key);
  const leans = needed.some((other) => other.resolved.dependsOnContext);
  const lender =
    context.viewpoint.scope === undefined
      ? 'an earlier unnamed block'
      : 'names that it does not import';
  return {
    program: {
      language: input.language,
      block: input.block,
      span: fenceSpan(block.source),
      files: [...files, ...data.map(({ file }) => file)],
      libraries,
      dependent:
        libraries.length > 0 || resolved.imports.some((each) => isForeign(each, unit, context)),
      expectError: needed.some((other) => other.block.options.expectError),
      skipped: whySkipped(block) ?? (leans ? `it leans on ${lender}` : undefined),
    },
    blocks: new Set([
      ...needed.map((other) => other.input.block),
      ...data.map((other) => other.block),
    ]),
  };
}

function unresolvedProgram(
  block: ExampleBlock,
  index: number,
  named: NamedFiles,
): Candidate | undefined {
  const {
    language,
    options,
    files: [file],
  } = block;
  if (language === undefined || !file || !named.isEntry(block)) return undefined;
  const entry = asFile(file.name === undefined ? 'main' : pathInFolder(file.name), file.compiled);
  const others =
    options.program === undefined
      ? named.mentionedBy(entry, language, index)
      : named.ofProgram(options.program, index);
  return {
    program: {
      language,
      block: index,
      span: fenceSpan(block.source),
      files: [
        entry,
        ...others.map((other) => other.file).filter(({ path }) => path !== entry.path),
      ],
      libraries: [],
      dependent: false,
      expectError: options.expectError,
      skipped: whySkipped(block),
    },
    blocks: new Set([index, ...others.map((other) => other.block)]),
  };
}

/** An `output` block belongs to the program whose code, and no other, stands between its entry point and that block. */
function attachOutput(
  { program, blocks: own }: Candidate,
  blocks: readonly ExampleBlock[],
  entries: ReadonlySet<number>,
): void {
  let next = program.block + 1;
  const name = blocks[program.block]?.options.program;
  const isOwn = (index: number): boolean =>
    own.has(index) || (name !== undefined && blocks[index]?.options.program === name);
  while (isOwn(next) && !entries.has(next) && !blocks[next]?.output) next++;
  const block = blocks[next];
  if (!block?.output) return;
  const text = block.files[0]?.shown.text ?? '';
  program.output = {
    text,
    span: block.source.span,
    fence: fenceSpan(block.source),
    included: block.included?.path,
  };
}

/** The page's whole programs, in order. */
export function findPrograms(
  blocks: readonly ExampleBlock[],
  units: readonly Unit[],
  context: ExampleContext,
): Program[] {
  if (context.quiet) return [];
  const hasEntry = ({ resolved, block, file, input }: Unit): boolean => {
    if (!resolved.entry) return false;
    if (!block.excerpt || blocks[input.block + 1]?.output) return true;
    return (
      block.adapter?.parse(file.shown.text, { bodies: false, fragment: true }).entry !== undefined
    );
  };
  const runnable = new Set(context.runnerLabels?.map((label) => label.toLowerCase()));
  const named = indexNamedFiles(blocks);
  const candidates = [
    ...units.filter(hasEntry).map((unit) => resolvedProgram(unit, units, named, context)),
    ...blocks.flatMap(
      (block, index) =>
        (!block.adapter &&
          runnable.has(block.language ?? '') &&
          unresolvedProgram(block, index, named)) ||
        [],
    ),
  ];
  const byBlock = Map.groupBy(candidates, ({ program }) => program.block);
  const entries = new Set(byBlock.keys());
  for (const inBlock of byBlock.values()) {
    const last = inBlock.at(-1);
    if (last) attachOutput(last, blocks, entries);
  }
  return candidates.map(({ program }) => program).sort((a, b) => a.block - b.block);
}
