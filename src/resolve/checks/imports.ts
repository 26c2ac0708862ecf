/**
 * `not-exported`: an import or a qualified name asks a module for a name that it lacks. An import
 * of a private name is `not-visible` instead, and one of a missing module is `unknown-module`.
 */
import type { Problem } from '../../model/diagnostic.ts';
import { nearest } from '../../model/suggestion.ts';
import type { Word } from '../../model/syntax.ts';
import { evaluate } from '../core/evaluate.ts';
import { membersNamed, membersOf } from '../graph/declarations.ts';
import {
  type Entity,
  type File,
  type ImportEntry,
  isPublic,
  type Module,
} from '../graph/entity.ts';
import { findInModule, findPreludeReExport, possibleExportNames } from '../graph/exports.ts';
import { importedModule, modulesAlongPath } from '../graph/imports.ts';
import { withWildcardModules } from '../graph/wildcards.ts';
import type { NameUse } from './check.ts';
import { isModuleKnownInFull } from './known-in-full.ts';
import { didYouMean, importAdvice, inRelease, missingName } from './remedies.ts';
import { withUsesRenamed } from './renaming.ts';
import { isEvidentTypo, nameContaining, suggestName } from './spelling.ts';
import { checkUnknownModule } from './unknown-module.ts';
import { notVisible } from './visibility.ts';

export function checkImport(entry: ImportEntry): Problem[] {
  const { statement, file } = entry;
  // An import without the standard root is written for another version than the inventory lists.
  const [first] = modulesAlongPath(statement, file);
  const omitsStandardRoot = first?.library.origin === 'inventory' && first.path.length > 1;
  if (omitsStandardRoot) return [];

  const module = importedModule(statement, file);
  if (!module) return checkUnknownModule(entry);
  // `from . import name` outside any package may name a file that is not known.
  if (module.path.length === 0) return [];

  return (statement.names ?? []).flatMap(({ path, as }) => {
    const name = path[0]?.name ?? '';
    return checkImportedPath(path, module)
      .filter(({ code }) => code !== 'not-exported' || !isDeclaredInAnyVersion(module, name, file))
      .map((problem) => (as ? problem : withUsesRenamed(problem, name, file)));
  });
}

/** Checks `module.name`. */
export function checkQualifiedName({ node, context, found, inaccessible }: NameUse): Problem[] {
  if (found || inaccessible || node.node !== 'member' || !node.base) return [];

  const base = evaluate(node.base, context.scope);
  const qualifiers = base?.kind === 'declarations' ? base.found.candidates.flat() : [];
  const module = qualifiers.length === 1 ? qualifiers[0]?.module : undefined;
  if (!module) return [];
  if (module.library.origin === 'inventory' && !isModuleKnownInFull(module, node.name)) return [];
  if (module.children.has(node.name)) return [];
  if (isDeclaredInAnyVersion(module, node.name, context.scope.file)) return [];

  return checkImportedPath([node], module).filter(({ code }) => code === 'not-exported');
}

/** A page often shows a file piece by piece, so a missing name may be in another piece. */
function isDeclaredInAnyVersion(module: Module, name: string, { pageContext }: File): boolean {
  return pageContext?.isDeclaredInAnyVersion(module, name) ?? false;
}

/** Checks a name in a module, and then any further names inside that namespace. */
function checkImportedPath([first, ...rest]: readonly Word[], module: Module): Problem[] {
  if (!first) return [];
  const exported = findInModule(module, first.name)?.flat();
  if (!exported) return checkMissingExport(first, module);
  const isUnknown = exported.length === 0;
  if (isUnknown) return [];

  let owners: readonly Entity[] = exported;
  for (const word of rest) {
    const members = membersNamed(owners, word.name);
    const [member] = members;
    if (!member) {
      const memberNames = owners.flatMap((owner) => [...membersOf(owner).keys()]);
      return reportIfCertain(word, module, memberNames);
    }
    owners = members.filter(isPublic);
    if (owners.length === 0) return [notVisible(word, member)];
  }
  return [];
}

function checkMissingExport(word: Word, module: Module): Problem[] {
  const privateEntity = module.table.get(word.name)?.[0];
  if (privateEntity) return [notVisible(word, privateEntity)];
  if (findPreludeReExport(module.library.graph, word.name)) return [];
  if (isPassedOn(module, word.name)) return [];
  return reportIfCertain(word, module, [...possibleExportNames(module)], module.children.keys());
}

/** A module passes on a name that it imports, whether or not its declaration can be found. */
function isPassedOn(module: Module, name: string): boolean {
  if (!module.library.graph.adapter.rules.importsPassOn) return false;
  return withWildcardModules(module).some(({ imports }) =>
    imports.named.get(name)?.some(({ statement, file }) => {
      const source = importedModule(statement, file);
      return source?.library !== module.library;
    }),
  );
}

function reportIfCertain(
  word: Word,
  module: Module,
  declared: readonly string[],
  submodules: Iterable<string> = [],
): Problem[] {
  const { name } = word;
  const { library, path } = module;
  const isComplete = isModuleKnownInFull(module, name);
  // The name may be meant for a function, so only a slip of one letter suggests a module.
  const suggestion = suggestName(name, declared, { isComplete }) ?? nearest(name, submodules, 1);
  const isCertain = isComplete || (suggestion && isEvidentTypo(name, suggestion));
  if (!isCertain) return [];

  const fault = `\`${path.join('.') || '.'}\` has no \`${name}\`${inRelease([library])}.`;
  const advice =
    importAdvice(name, [library]) ??
    didYouMean(suggestion ?? nameContaining(name, declared)) ??
    'Correct the name, or remove it.';
  return [missingName('not-exported', word, { graph: library.graph, owner: path, fault, advice })];
}
