/** Finds the standard library's top-level names, and the modules that declare and export them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODULE_ROW, type Table } from '../../src/languages/mojo/releases/table.ts';
import { notesFor } from './compiler.ts';
import type { Hover } from './language-server.ts';
import {
  completionsAt,
  hoversAt,
  inFunction,
  isPublicName,
  type Module,
  SECTION_RULE,
  type Snippet,
  type Workspace,
} from './queries.ts';

/** A top-level declaration. */
export interface Export {
  name: string;
  hover: Hover;
  /** The dotted path of the module that declares it. */
  declaredIn: string;
  /** The other packages that it can be imported from. */
  from: string[];
  prelude: boolean;
  /** True if the official reference leaves it out. */
  hidden: boolean;
}

/** A name together with one module to import it from. */
interface Importable {
  module: Module;
  name: string;
  /** The module that declares it. The compiler does not report one for a constant. */
  declaredIn?: string;
}

interface DescribedImportable extends Importable {
  hover: Hover;
}

const PRELUDE = 'std.prelude';
/** The declaring modules of some common constants that several modules export. */
const KNOWN_CONSTANTS = new Map([
  ['pi', 'std.math.constants'],
  ['log2e', 'std.math.constants'],
  ['sep', 'std.os.os'],
  ['default_hasher', 'std.hash.hasher'],
  ['KeyElement', 'std.collections.dict'],
  ['DictEntry', 'std.collections.dict'],
]);

const wildcardImports = (modules: readonly Module[]): string =>
  modules.map(({ path }) => `from ${path} import *\n`).join('');
const importAsX = (path: string, name: string): string => `from ${path} import ${name} as X`;

export async function exportsOf(
  modules: readonly Module[],
  workspace: Workspace,
  others: readonly Table[],
): Promise<Export[]> {
  const importables = await findImportables(modules, workspace, others);
  const described = await withHovers(importables, workspace);
  const locatedNames = new Set(
    importables.filter(({ declaredIn }) => declaredIn).map(({ name }) => name),
  );
  // Where the declaring module is unknown, equal hovers are taken to mean one declaration.
  const byDeclaration = Map.groupBy(
    described,
    ({ declaredIn, name, hover }) => `${declaredIn ?? hover.markdown} ${name}`,
  );

  return [...byDeclaration.values()].flatMap((group) => {
    const [first] = group;
    // A package's module can be imported too, and its hover has no code.
    if (!first?.hover.markdown.startsWith('```')) return [];

    const { name, hover } = first;
    const exporters = group.map(({ module }) => module);
    const known = first.declaredIn ?? moduleOfConstant(name, exporters);
    const declaredIn = known ?? exporters.at(-1)?.path ?? '';
    // Every declaration in the official reference has a docstring.
    const isDocumented = hover.markdown.includes(SECTION_RULE);
    const hidden = !known || !isDocumented || isForwardingAlias(first, locatedNames);
    const from = packagePaths(exporters).filter((path) => path !== declaredIn);
    return [{ name, hover, declaredIn, from, prelude: hasModule(exporters, PRELUDE), hidden }];
  });
}

/** Finds the types that are not public among these names, each of which a module mentions. */
export async function hiddenTypes(
  mentions: readonly { module: string; name: string }[],
  workspace: Workspace,
): Promise<Export[]> {
  const candidates = mentions.map(({ module: path, name }): Importable => ({
    module: { path, kind: 'module' },
    name,
  }));
  const located = confirm(candidates, workspace.folder).filter(({ declaredIn }) => declaredIn);
  const distinct = new Map(located.map((type) => [`${type.declaredIn}.${type.name}`, type]));
  const described = await withHovers([...distinct.values()], workspace);
  return described.map(({ name, hover, declaredIn = '' }) => ({
    name,
    hover,
    declaredIn,
    from: [],
    prelude: false,
    hidden: true,
  }));
}

function hasModule(modules: readonly Module[], path: string): boolean {
  return modules.some((module) => module.path === path);
}

/** Returns the paths of the packages among some modules, except the prelude. */
function packagePaths(modules: readonly Module[]): string[] {
  return modules
    .filter(({ kind, path }) => kind === 'package' && path !== PRELUDE)
    .map(({ path }) => path);
}

/**
 * Finds every module that each public name can be imported from. To save compilations, a name is
 * first tried on whole top-level packages, and then on the modules of those that have it. It is
 * tried on all packages only if it is in none of those that have it in other releases.
 */
async function findImportables(
  modules: readonly Module[],
  workspace: Workspace,
  others: readonly Table[],
): Promise<Importable[]> {
  const { folder } = workspace;
  const names = await publicNames(modules, workspace);

  // Each generated module `all_x` re-exports everything in and below the package `std.x`.
  const groups = Map.groupBy(modules, ({ path }) => groupOf(path));
  for (const [path, members] of groups) {
    writeFileSync(join(folder, `${path}.mojo`), wildcardImports(members));
  }

  const usual = usualGroups(others);
  const pairs = [...groups.keys()].flatMap((path) =>
    names.map((name): Importable => ({ module: { path, kind: 'module' }, name })),
  );
  const isLikely = ({ module, name }: Importable): boolean =>
    module.path === groupOf(PRELUDE) || usual.has(`${module.path} ${name}`);
  const found = confirm(pairs.filter(isLikely), folder);
  const placed = new Set(
    found.filter(({ module }) => module.path !== groupOf(PRELUDE)).map(({ name }) => name),
  );
  const unplaced = pairs.filter((pair) => !placed.has(pair.name) && !isLikely(pair));
  found.push(...confirm(unplaced, folder));

  const moduleCandidates = found.flatMap(({ module: group, name }) => {
    const members = groups.get(group.path) ?? [];
    return members.map((module) => ({ module, name }));
  });
  return confirm(moduleCandidates, folder);
}

function groupOf(modulePath: string): string {
  return `all_${modulePath.split('.')[1] ?? 'std'}`;
}

/** Returns `GROUP NAME` for each name that a table declares in or exports from that group. */
function usualGroups(tables: readonly Table[]): Set<string> {
  const pairs = new Set<string>();
  for (const [owner, rows] of tables.flatMap((table) => Object.entries(table))) {
    if (!rows[MODULE_ROW]) continue;
    for (const [name, { from = [] }] of Object.entries(rows)) {
      for (const path of [owner, ...from]) pairs.add(`${groupOf(path)} ${name}`);
    }
  }
  return pairs;
}

/** Lists the names that are in scope after a wildcard import of every module. */
async function publicNames(modules: readonly Module[], workspace: Workspace): Promise<string[]> {
  const snippet: Snippet = () => `${wildcardImports(modules)}${inFunction(0, '_ = ')}`;
  const [completions = []] = await completionsAt(workspace, [snippet]);
  const names = completions
    .filter(({ kind, name }) => !/module|package/.test(kind) && isPublicName(name))
    .map(({ name }) => name);
  return [...new Set(names)];
}

/**
 * Keeps the candidates whose module has the name. Each is imported under the same name as a dummy
 * struct, because the notes on that conflict say where the two are declared.
 */
function confirm(candidates: readonly Importable[], folder: string): Importable[] {
  writeFileSync(join(folder, 'anchor.mojo'), 'struct anchor:\n    pass\n');
  const snippets = candidates.map(({ module, name }, index) =>
    inFunction(index, importAsX(module.path, name), importAsX('anchor', 'anchor'), '_ = X'),
  );
  const notesByCandidate = notesFor(snippets, folder);
  return candidates.flatMap((candidate, index) => {
    const notes = notesByCandidate[index] ?? [];
    if (notes.length === 0) return [];
    return [{ ...candidate, declaredIn: notes.find(({ module }) => module)?.module }];
  });
}

async function withHovers(
  importables: readonly Importable[],
  workspace: Workspace,
): Promise<DescribedImportable[]> {
  const importOf = ({ module, name, declaredIn }: Importable): string =>
    importAsX(declaredIn ?? module.path, name);
  const imports = [...new Set(importables.map(importOf))];
  const snippets = imports.map((line) => (index: number) => inFunction(index, line, '_ = X'));
  const hovers = await hoversAt(workspace, snippets);
  const hoversByImport = new Map(imports.map((line, index) => [line, hovers[index]]));
  return importables.map((importable) => ({
    ...importable,
    hover: hoversByImport.get(importOf(importable)) ?? { markdown: '' },
  }));
}

/** A declaration that has moved leaves a constant of its name behind, which has no page. */
function isForwardingAlias(
  { name, hover, declaredIn }: DescribedImportable,
  locatedNames: ReadonlySet<string>,
): boolean {
  const namesItself = hover.markdown.includes(`comptime ${name} = ${name}\n`);
  return !declaredIn && namesItself && locatedNames.has(name);
}

/**
 * Infers which of the modules that export a constant declares it. A module inside an exporting
 * package is preferred, then a package, then any other module. Returns undefined on a tie.
 */
function moduleOfConstant(name: string, exporters: readonly Module[]): string | undefined {
  const known = KNOWN_CONSTANTS.get(name);
  if (known && hasModule(exporters, known)) return known;

  const packages = packagePaths(exporters);
  const modules = exporters.filter(({ kind }) => kind === 'module').map(({ path }) => path);
  const nested = modules.filter((module) => packages.some((path) => module.startsWith(`${path}.`)));
  const candidates = [nested, packages, modules].find((paths) => paths.length > 0);
  return candidates?.length === 1 ? candidates[0] : undefined;
}
