/** Which named files an example sees, and which of them it needs. */
import type { ModuleFile } from '../../model/adapter.ts';
import type { Problem } from '../../model/diagnostic.ts';
import type { ExampleUnit } from '../../model/resolution.ts';
import type { File, Library, Module, World } from '../core/entity.ts';
import { importedModules } from '../core/imports.ts';
import { addModules, createLibrary, createModule, fillModule } from '../core/modules.ts';

/** A parsed unit. `path` is empty if it has no name. */
export interface Block extends ModuleFile {
  index: number;
  unit: ExampleUnit;
}

/** The named files that stand beside an example, as modules. */
export interface Folder {
  library: Library;
  blocks: Map<string, Block>;
  files: Map<number, File>;
}

const PROGRAM_NAME = 'Main';

function createFolder(blocks: Map<string, Block>, world: World): Folder {
  const library = createLibrary(world, { key: '', origin: 'page', standard: false });
  const files = new Map<number, File>();
  if (blocks.size > 0) addModules(library, PROGRAM_NAME, [...blocks.values()]);
  for (const module of [library.top, ...library.modules]) {
    const included = new Set(module.files.flatMap(({ includes }) => includes));
    for (const file of module.files) {
      file.unit = blocks.get(file.path)?.index;
      if (file.unit !== undefined && !(included.has(file) && files.has(file.unit))) {
        files.set(file.unit, file);
      }
    }
  }
  return { library, blocks, files };
}

/** Gives the folder of each block of a program, in page order. Where a name repeats, the latest so far counts, else the next. */
export function createFolders(program: readonly Block[], world: World): (block: Block) => Folder {
  const firsts = program.filter(({ path }) => path !== '').reverse();
  const current = new Map(
    [...new Map(firsts.map((block) => [block.path, block]))].sort(
      ([, a], [, b]) => a.index - b.index,
    ),
  );
  let folder: Folder | undefined;
  return (block) => {
    if (block.path !== '' && current.get(block.path) !== block) {
      current.set(block.path, block);
      folder = undefined;
    }
    return (folder ??= createFolder(new Map(current), world));
  };
}

/** A block's file in its folder. One without a name is a module of its own, which nothing can import. */
export function fileOf(block: Block, folder: Folder): File | undefined {
  const named = folder.files.get(block.index);
  if (named) return named;
  const module = createModule(folder.library, [], folder.library.top);
  fillModule(module, [block], folder.blocks);
  for (const file of module.files) {
    file.unit = file.path === block.path ? block.index : folder.blocks.get(file.path)?.index;
  }
  return module.files[0];
}

/** The named blocks that a nameless one would share a module with, were it a file at the top of their folder. */
export function moduleMates(
  block: Block,
  {
    blocks,
    library: {
      world: { adapter },
    },
  }: Folder,
): Block[] {
  const path = `\0${adapter.extensions[0] ?? ''}`;
  const layouts = adapter.modules([...blocks.values(), { ...block, path }], {
    name: PROGRAM_NAME,
    standard: false,
    example: true,
  });
  return (
    layouts
      .find(({ files }) => files.includes(path))
      ?.files.flatMap((mate) => blocks.get(mate) ?? []) ?? []
  );
}

/** The page's modules that these lead to through imports and enclosing packages, themselves included. */
export function reachableModules(
  starts: Iterable<Module>,
  importsOf: (file: File) => Iterable<Module>,
): Module[] {
  const reached = new Set([...starts].filter(({ library }) => library.origin === 'page'));
  for (const { parent, files, imports } of reached) {
    const next = [...importedModules(imports), ...files.flatMap((file) => [...importsOf(file)])];
    if (parent?.path.length) next.push(parent);
    for (const module of next) if (module.library.origin === 'page') reached.add(module);
  }
  return [...reached];
}

/** The fault, if a file's entry point comes after that of another of these modules. */
export function checkEntry(
  file: File,
  modules: readonly Module[],
  isOwnProgram: boolean,
): Problem[] {
  const { entry } = file.parsed;
  const isRival = ({ parsed, unit = 0 }: File): boolean =>
    parsed.entry !== undefined && (!isOwnProgram || unit < (file.unit ?? 0));
  const rival = modules.find((module) => module !== file.module && module.files.some(isRival));
  if (!entry || !rival) return [];
  const message =
    `\`${entry.name}\` makes this a second entry module, beside \`${rival.path.join('.')}\`. ` +
    'A program has one: rename either function, or make it private.';
  return [{ code: 'multiple-entry', span: entry.span, message }];
}
