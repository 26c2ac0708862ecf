/** Works out what an example needs in order to run: other files of the page, and libraries. */
import type { File, Library, Module } from '../graph/entity.ts';
import { importedModules } from '../graph/imports.ts';
import { descendantOf } from '../graph/modules.ts';
import { type Folder, isNamed, moduleSiblings, type ParsedUnit } from './folders.ts';
import type { FileAnalysis } from './unit.ts';

export interface AnalyzedUnit {
  unit: ParsedUnit;
  /** The named files as they are at this point of the page. */
  folder: Folder;
  file: File;
  analysis: FileAnalysis;
}

/** A page's units in one language, by index. */
export type AnalyzedUnits = ReadonlyMap<number, AnalyzedUnit>;

const importedLibraries = new WeakMap<Library, Library[]>();

/** Whether a unit takes names from a file that would not be compiled with it. */
export function dependsOnContext(analyzed: AnalyzedUnit): boolean {
  const siblings = siblingUnits(analyzed);
  return [...analyzed.analysis.providers].some((provider) => !isAmong(provider, siblings));
}

/** Returns the indices of the other units that must be compiled with this one, in page order. */
export function neededUnits(analyzed: AnalyzedUnit, page: AnalyzedUnits): number[] {
  const { unit, file } = analyzed;
  const siblings = siblingUnits(analyzed);

  // Without `program=`, the unit's module may also hold other programs and deliberate errors.
  function isUnrelated(other: File): boolean {
    if (unit.input.program !== undefined) return false;
    const sharesModule = other.module === file.module || isAmong(other, siblings);
    const isOtherProgram = other.parsed.entry !== undefined;
    const isUnchecked = analyzedUnitOf(other, page)?.unit.input.unchecked === true;
    return sharesModule && (isOtherProgram || isUnchecked);
  }

  const needed = programModules(analyzed, page)
    .flatMap(({ files }) => files)
    .filter((other) => other.unit !== unit.index && !isUnrelated(other))
    .flatMap((other) => other.unit ?? []);
  return [...new Set(needed)].sort((a, b) => a - b);
}

/** Returns the modules of a unit's folder that it depends on, directly or not, with its own. */
export function programModules(analyzed: AnalyzedUnit, page: AnalyzedUnits): Module[] {
  const { folder, file, analysis } = analyzed;
  const siblings = siblingUnits(analyzed);
  const siblingModules = [...analysis.providers].flatMap(({ unit }) => {
    const isSibling = unit !== undefined && siblings.has(unit);
    return isSibling ? (folder.filesByUnit.get(unit)?.module ?? []) : [];
  });
  const starts = [file.module, ...analysis.modules, ...siblingModules].flatMap((module) =>
    module.library === folder.library ? module : (counterpartIn(folder, module) ?? []),
  );

  // The set is a queue too: the loop also visits the modules that it adds.
  const modules = new Set(starts);
  for (const module of modules) {
    for (const dependency of directDependencies(module, folder, page)) modules.add(dependency);
  }
  return [...modules];
}

/** Returns the page's modules that a module imports or names, and the package around it. */
function directDependencies(module: Module, folder: Folder, page: AnalyzedUnits): Module[] {
  const usedInCode = module.files
    .flatMap((file) => [...(analyzedUnitOf(file, page)?.analysis.modules ?? [])])
    .flatMap((used) => counterpartIn(folder, used) ?? []);
  const dependencies = [...importedModules(module.imports), ...usedInCode];
  if (module.parent?.path.length) dependencies.push(module.parent);
  return dependencies.filter(({ library }) => library.origin === 'page');
}

/** Another unit may have seen another version of the folder. Finds the same module in this one. */
function counterpartIn(folder: Folder, { library, path }: Module): Module | undefined {
  return library.origin === 'page' ? descendantOf(folder.library.top, path) : undefined;
}

/** Returns the indices of an unnamed unit's `moduleSiblings`, if it may take names from them. */
function siblingUnits({ unit, folder, analysis }: AnalyzedUnit): Set<number> {
  const mayUseSiblings =
    !isNamed(unit) && analysis.providers.size > 0 && folder.unitsByPath.size > 0;
  const siblings = mayUseSiblings ? moduleSiblings(unit, folder) : [];
  return new Set(siblings.map(({ index }) => index));
}

function isAmong({ unit }: File, units: ReadonlySet<number>): boolean {
  return unit !== undefined && units.has(unit);
}

function analyzedUnitOf({ unit }: File, page: AnalyzedUnits): AnalyzedUnit | undefined {
  return unit === undefined ? undefined : page.get(unit);
}

/** Returns the sorted keys of the source libraries that these units use, directly or not. */
export function usedLibraryKeys(units: readonly AnalyzedUnit[]): string[] {
  const used = units.flatMap(({ analysis }) => [...analysis.libraries]);
  const libraries = new Set(used.filter(isSourceLibrary));
  for (const library of libraries) {
    for (const imported of librariesImportedBy(library)) libraries.add(imported);
  }
  return Array.from(libraries, ({ key }) => key).sort();
}

function librariesImportedBy(library: Library): Library[] {
  let imported = importedLibraries.get(library);
  if (!imported) {
    const modules = library.modules.flatMap(({ imports }) => importedModules(imports));
    imported = [...new Set(modules.map((module) => module.library))].filter(isSourceLibrary);
    importedLibraries.set(library, imported);
  }
  return imported;
}

function isSourceLibrary({ origin }: Library): boolean {
  return origin === 'source';
}
