/** Resolves the examples of one page. */
import type { ExampleUnit, ResolvedUnit } from '../../model/resolution.ts';
import type { Entity, File, Module, Scope, World } from '../core/entity.ts';
import { indexExtensions } from '../core/members.ts';
import { createEarlierBlocks, type EarlierBlocks } from './earlier-blocks.ts';
import { type Block, createFolders, fileOf, type Folder, moduleMates } from './programs.ts';
import { finish, type Read } from './result.ts';
import { readUnit } from './unit.ts';

function parseBlocks(
  units: readonly ExampleUnit[],
  indices: readonly number[],
  world: World,
  documented?: Scope,
): Block[] {
  const { adapter, libraries } = world;
  const own = indices.flatMap((index) => (units[index] ? [{ index, unit: units[index] }] : []));
  const sources = own.map(({ index, unit }) => ({
    index,
    unit,
    path: unit.path ?? '',
    text: unit.text,
  }));
  const dialect =
    documented?.file.module.library.dialect ??
    adapter.detectDialect?.(sources) ??
    libraries[0]?.dialect;
  return sources.map((source) => ({
    ...source,
    parsed: adapter.parse(source.text, { dialect, bodies: true, fragment: true }),
  }));
}

/** Lets the files of a folder, and a nameless one beside them, see each other's extensions. */
function surround(
  file: File,
  folder: Folder,
  earlier: EarlierBlocks | undefined,
  documented?: Scope,
): void {
  let index: Map<Entity, Entity[]> | undefined;
  const extensionsOf = (subject: Entity): readonly Entity[] => {
    if (!index) indexExtensions(new Set([file, ...folder.files.values()]), (index = new Map()));
    const [beside, before = []] = [index.get(subject), earlier?.extensionsOf(subject)];
    return beside ? [...new Set([...beside, ...before])] : before;
  };
  file.surroundings = { earlier: (name) => earlier?.binding(name) ?? [], extensionsOf, documented };
}

function readBlocks(blocks: readonly Block[], world: World, documented?: Scope): Read[] {
  const programs = new Map(
    [...Map.groupBy(blocks, ({ unit }) => unit.program)].map(([name, members]) => [
      name,
      { members, folderOf: createFolders(members, world), earlier: createEarlierBlocks() },
    ]),
  );
  const onPage = createEarlierBlocks();
  const versions = Map.groupBy(blocks, ({ path }) => path);
  // A page often shows a file bit by bit, so a name may be in another block of the same file.
  const isExcused = ({ files, library }: Module, name: string): boolean =>
    library.origin === 'page' &&
    files.some(({ path }) =>
      versions
        .get(path)
        ?.some(({ parsed }) =>
          parsed.items.some((item) => item.node === 'declaration' && item.name === name),
        ),
    );
  return blocks.flatMap((block) => {
    const program = programs.get(block.unit.program);
    const folder = program?.folderOf(block);
    const file = folder && fileOf(block, folder);
    if (!program || !folder || !file) return [];
    const earlier = block.unit.program === undefined ? onPage : program.earlier;
    if (block.path === '' && earlier === program.earlier) {
      for (const { index } of moduleMates(block, folder)) {
        earlier.add(folder.files.get(index) ?? file);
      }
    }
    surround(file, folder, block.path === '' ? earlier : undefined, documented);
    const reading = readUnit(file, isExcused);
    onPage.add(file);
    if (earlier !== onPage) earlier.add(file);
    return [{ block, folder, file, reading }];
  });
}

function unresolved(): ResolvedUnit {
  return {
    links: [],
    marks: [],
    keywords: [],
    problems: [],
    needs: [],
    libraries: [],
    imports: [],
    wellFormed: false,
    entry: false,
    dependsOnContext: false,
  };
}

/** `documented` is the scope of the declaration whose doc comment holds the examples. */
export function resolvePage(
  units: readonly ExampleUnit[],
  worldOf: (language: string) => World | undefined,
  documented?: Scope,
): ResolvedUnit[] {
  const resolved = new Map<number, ResolvedUnit>();
  for (const [world, indices] of Map.groupBy(units.keys(), (index) =>
    worldOf(units[index]?.language ?? ''),
  )) {
    if (!world) continue;
    const scope = documented?.file.module.library.world === world ? documented : undefined;
    const reads = new Map(
      readBlocks(parseBlocks(units, indices, world, scope), world, scope).map((read) => [
        read.block.index,
        read,
      ]),
    );
    for (const [index, read] of reads) resolved.set(index, finish(read, reads, world));
  }
  return units.map((_, index) => resolved.get(index) ?? unresolved());
}
