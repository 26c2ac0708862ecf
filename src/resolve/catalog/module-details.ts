/** Lists a module's files, imports and re-exports, for its page and for the import graph. */
import type { ModuleDetails, SymbolId } from '../../model/symbol.ts';
import type { ImportEntry, Module } from '../graph/entity.ts';
import { importedModule } from '../graph/imports.ts';
import type { ReExport } from './re-exports.ts';

export function moduleDetailsOf(module: Module, reExports: readonly ReExport[]): ModuleDetails {
  return {
    files: module.files.map(({ path }) => path),
    imports: describeImports(module),
    reexports: isFacade(module) ? describeReExports(module, reExports) : [],
    facts: module.layout?.facts ?? [],
  };
}

/** Whether a module imports names in order to re-export them, rather than just to use them. */
function isFacade(module: Module): boolean {
  return module.entity.kind === 'package' || module.path.length === 1;
}

function describeImports(module: Module): ModuleDetails['imports'] {
  const { importsPassOn } = module.library.graph.adapter.rules;
  const passedOnById = new Map<SymbolId, boolean>();
  for (const entry of module.imports.statements) {
    const passedOn = importsPassOn && (isFacade(module) || entry.statement.binds === 'all');
    for (const target of targetsOf(entry)) {
      const id = target.entity.symbol?.id;
      if (!id || target === module) continue;
      passedOnById.set(id, passedOnById.get(id) || passedOn);
    }
  }
  return [...passedOnById].map(([id, passedOn]) => ({ module: id, passedOn }));
}

/** Returns the module that a statement imports. For `from . import a, b`, those are `a` and `b`. */
function targetsOf({ statement, file }: ImportEntry): Module[] {
  const module = importedModule(statement, file);
  if (!module) return [];
  const hasOnlyDots = statement.up !== undefined && statement.module.length === 0;
  if (!hasOnlyDots) return [module];
  return (statement.names ?? []).map(
    ({ path }) => module.children.get(path[0]?.name ?? '') ?? module,
  );
}

/** Leaves out the symbols that are listed under the module anyway. */
function describeReExports(
  module: Module,
  reExports: readonly ReExport[],
): ModuleDetails['reexports'] {
  const distinct = new Map<string, ModuleDetails['reexports'][number]>();
  for (const { name, entity } of reExports) {
    const { symbol } = entity;
    if (!symbol || symbol.parent === module.entity.symbol?.id) continue;
    distinct.set(`${name}\n${symbol.id}`, { name, symbol: symbol.id });
  }
  return [...distinct.values()];
}
