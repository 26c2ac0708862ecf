/**
 * The named examples of a page act as the files of one folder, and can import each other. So do
 * those of each `program=`. A page may show several versions of a file, and then each example gets
 * the folder as it is at that point of the page.
 */
import type { ModuleFile } from '../../model/adapter.ts';
import type { ExampleUnit } from '../../model/resolution.ts';
import type { File, Library, ModuleGraph } from '../graph/entity.ts';
import { addFiles, addModules, createLibrary, createModule } from '../graph/modules.ts';

/** One parsed file of an example. Its `path` is empty if it has no name. */
export interface ParsedUnit extends ModuleFile {
  /** Its index among all units of the page. */
  index: number;
  input: ExampleUnit;
}

/** One version of each named file, built into modules. */
export interface Folder {
  library: Library;
  unitsByPath: Map<string, ParsedUnit>;
  filesByUnit: Map<number, File>;
}

/** The library name that adapters are given for a folder of examples. */
const LIBRARY_NAME = 'Main';

export function isNamed(unit: ParsedUnit): boolean {
  return unit.path !== '';
}

/** The successive states of one program's folder. */
export class FolderVersions {
  readonly #graph: ModuleGraph;
  readonly #current = new Map<string, ParsedUnit>();
  #folder: Folder | undefined;

  /** Starts with the first version of each file, so that an example can import a later one. */
  constructor(units: readonly ParsedUnit[], graph: ModuleGraph) {
    this.#graph = graph;
    for (const unit of units.filter(isNamed)) {
      if (!this.#current.has(unit.path)) this.#current.set(unit.path, unit);
    }
  }

  /** Returns the folder that a unit sees. Call it for each unit, in page order. */
  advanceTo(unit: ParsedUnit): Folder {
    const replacesFile = isNamed(unit) && this.#current.get(unit.path) !== unit;
    if (replacesFile) {
      this.#current.set(unit.path, unit);
      this.#folder = undefined;
    }
    this.#folder ??= createFolder(new Map(this.#current), this.#graph);
    return this.#folder;
  }
}

function createFolder(unitsByPath: Map<string, ParsedUnit>, graph: ModuleGraph): Folder {
  const library = createLibrary(graph, { key: '', origin: 'page', standard: false });
  if (unitsByPath.size > 0) addModules(library, LIBRARY_NAME, [...unitsByPath.values()]);

  const filesByUnit = new Map<number, File>();
  for (const module of [library.top, ...library.modules]) {
    const included = new Set(module.files.flatMap(({ includes }) => includes));
    for (const file of module.files) {
      file.unit = unitsByPath.get(file.path)?.index;
      if (file.unit === undefined) continue;
      // A unit has another `File` in each module that includes it. Its own module's is preferred.
      const isExtraCopy = included.has(file) && filesByUnit.has(file.unit);
      if (!isExtraCopy) filesByUnit.set(file.unit, file);
    }
  }
  return { library, unitsByPath, filesByUnit };
}

/** Returns a unit's file. An unnamed unit gets a new module, which nothing can import. */
export function fileOfUnit(unit: ParsedUnit, folder: Folder): File | undefined {
  const named = folder.filesByUnit.get(unit.index);
  if (named) return named;

  const module = createModule(folder.library, [], folder.library.top);
  addFiles(module, [unit], folder.unitsByPath);
  for (const file of module.files) {
    const source = file.path === unit.path ? unit : folder.unitsByPath.get(file.path);
    file.unit = source?.index;
  }
  return module.files[0];
}

/**
 * Returns the named units that an unnamed one would share a module with, if it were a file at the
 * top of their folder. There are some only in languages where a folder is a module.
 */
export function moduleSiblings(unit: ParsedUnit, { unitsByPath, library }: Folder): ParsedUnit[] {
  const { adapter } = library.graph;
  // No author's file can have this name.
  const path = `\0${adapter.extensions[0] ?? ''}`;
  const files = [...unitsByPath.values(), { ...unit, path }];
  const layouts = adapter.modules(files, { name: LIBRARY_NAME, standard: false, example: true });

  const siblingPaths = layouts.find((layout) => layout.files.includes(path))?.files ?? [];
  return siblingPaths.flatMap((sibling) => unitsByPath.get(sibling) ?? []);
}
