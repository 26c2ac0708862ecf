/**
 * `unknown-module`: an import names a module that does not exist. The project may use libraries
 * that langtour does not see, so outside a source package only a misspelling is reported.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type { Import, Word } from '../../model/syntax.ts';
import { type File, graphOf, type ImportEntry, type Module, rulesOf } from '../graph/entity.ts';
import { findInModule } from '../graph/exports.ts';
import { modulesAlongPath, relativeBase, searchPath } from '../graph/imports.ts';
import { descendantOf } from '../graph/modules.ts';
import { areSubmodulesKnownInFull } from './known-in-full.ts';
import { didYouMean, inRelease, missingName } from './remedies.ts';
import { isEvidentTypo, suggestName } from './spelling.ts';

const LEADING_IDENTIFIER = /^[\p{L}\p{N}_]+/u;

/** Checks an import whose path does not lead to a module. */
export function checkUnknownModule(entry: ImportEntry): Problem[] {
  const { statement, file } = entry;
  const existing = modulesAlongPath(statement, file);
  const [missing, ...rest] = statement.module.slice(existing.length);
  const parent = existing.at(-1) ?? (statement.up ? relativeBase(statement, file) : undefined);
  if (!missing || mayExist(missing.name, parent, entry)) return [];

  const siblings = parent?.children ?? rootModules(file);
  const isComplete = parent !== undefined && areSubmodulesKnownInFull(parent, missing.name);
  const suggestion = suggestName(missing.name, siblings.keys(), { isComplete });
  const isTypo =
    suggestion !== undefined &&
    (fitsCorrection(entry, siblings.get(suggestion), rest) ??
      isEvidentTypo(missing.name, suggestion));
  return isComplete || isTypo ? [unknownModule(missing, file, parent, suggestion)] : [];
}

/** Whether a name that is not a child of `parent` may be valid in an import path all the same. */
function mayExist(name: string, parent: Module | undefined, entry: ImportEntry): boolean {
  if (parent) return findInModule(parent, name) !== undefined;
  // A relative import that climbs out of the library leads to modules that are not known.
  if (entry.statement.up) return true;
  const { knownModules = [], standardRoot } = rulesOf(entry.file);
  return knownModules.includes(name) || name === standardRoot;
}

/** Returns the modules that an absolute import can start with. The first of a name wins. */
function rootModules(file: File): Map<string, Module> {
  const lastToFirst = searchPath(file).reverse();
  return new Map(lastToFirst.flatMap(({ children }) => [...children]));
}

/**
 * Whether the code makes sense with `correction` in place of the missing module. The evidence is
 * the rest of the path, the imported names, or else the names that the file qualifies with the
 * module. Returns undefined if there is no evidence.
 */
function fitsCorrection(
  { statement, file }: ImportEntry,
  correction: Module | undefined,
  restOfPath: readonly Word[],
): boolean | undefined {
  const names = restOfPath.map(({ name }) => name);
  const module = descendantOf(correction, names);
  if (!module) return false;

  if (statement.names?.length) {
    return statement.names.some(({ path: [first] }) => first && findInModule(module, first.name));
  }
  if (restOfPath.length > 0) return true;

  const used = namesQualifiedBy(statement, file);
  return used.length > 0 ? used.some((name) => findInModule(module, name)) : undefined;
}

/** For `import m`, returns each `name` for which the file's text contains `m.name`. */
function namesQualifiedBy(statement: Import, { text }: File): string[] {
  const qualifier = statement.as ?? statement.module.at(-1);
  if (statement.binds !== 'module' || !qualifier) return [];
  const continuations = text.split(`${qualifier.name}.`).slice(1);
  return continuations.flatMap((after) => LEADING_IDENTIFIER.exec(after) ?? []);
}

function unknownModule(word: Word, file: File, parent?: Module, suggestion?: string): Problem {
  const fault = parent?.path.length
    ? `\`${parent.path.join('.')}\` has no module \`${word.name}\`${inRelease([parent.library])}.`
    : `There is no module \`${word.name}\`.`;
  const advice = didYouMean(suggestion) ?? 'Correct the path, or remove the import.';
  const owner = parent?.path ?? [];
  return missingName('unknown-module', word, { graph: graphOf(file), owner, fault, advice });
}
