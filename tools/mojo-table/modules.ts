/** Asks the compiler for the standard library's public packages and modules. */
import { MODULE_ROW, type Table } from '../../src/languages/mojo/releases/table.ts';
import {
  completionsAt,
  hoversAt,
  inFunction,
  type Module,
  type Search,
  type Workspace,
} from './queries.ts';
import { addModule } from './rows.ts';

/** Adds a row for each, and returns them. With a deadline, those of other releases are tried. */
export async function addModules(
  table: Table,
  workspace: Workspace,
  search: Search,
): Promise<Module[]> {
  // Limited time is better spent on the members of types.
  const deadline = search.deadline === Infinity ? Infinity : 0;
  const { modules, isWhole } = await modulesUnder('std', workspace, deadline);
  if (!isWhole) {
    const listed = new Set(modules.map(({ path }) => path));
    const untried = modulePathsIn(search.others).filter((path) => !listed.has(path));
    modules.push(...(await existing(untried, workspace)));
  }
  for (const { path, kind } of modules) addModule(table, path, kind);
  return modules;
}

async function modulesUnder(
  path: string,
  workspace: Workspace,
  deadline: number,
): Promise<{ modules: Module[]; isWhole: boolean }> {
  const limit = path === 'std' ? Infinity : deadline;
  const [children] = await completionsAt(workspace, [() => `from ${path}.`], limit);
  const modules: Module[] = [{ path, kind: 'package' }];
  let isWhole = children !== undefined;
  for (const { name, kind } of children ?? []) {
    if (name.startsWith('_')) continue;
    if (kind !== 'package') {
      modules.push({ path: `${path}.${name}`, kind: 'module' });
      continue;
    }
    const below = await modulesUnder(`${path}.${name}`, workspace, deadline);
    modules.push(...below.modules);
    isWhole &&= below.isWhole;
  }
  return { modules, isWhole };
}

function modulePathsIn(tables: readonly Table[]): string[] {
  const owners = tables.flatMap((table) => Object.entries(table));
  const modules = owners.filter(([, rows]) => rows[MODULE_ROW] && !rows[MODULE_ROW].hidden);
  return [...new Set(modules.map(([path]) => path))].sort();
}

async function existing(paths: readonly string[], workspace: Workspace): Promise<Module[]> {
  const snippets = paths.map((path) => (index: number) => inFunction(index, `import ${path} as X`));
  const hovers = await hoversAt(workspace, snippets);
  const found = paths.filter((_, index) => !hovers[index]?.failed);
  return found.map((path) => {
    const hasChildren = found.some((other) => other.startsWith(`${path}.`));
    return { path, kind: hasChildren ? 'package' : 'module' };
  });
}
