/**
 * `not-exported`: an import or a qualified name asks a module for a name that it lacks. An import
 * of a private name is `not-visible` instead, and one of a missing module is `unknown-module`.
 */
import type { Problem } from '../../model/diagnostic.ts';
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
import { isEvidentTypo, isKnownInFull, suggestName } from './certainty.ts';
import type { NameUse } from './check.ts';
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

  return (statement.names ?? []).flatMap(({ path }) => {
    const name = path[0]?.name ?? '';
    return checkImportedPath(path, module).filter(
      ({ code }) => code !== 'not-exported' || !isDeclaredInAnyVersion(module, name, file),
    );
  });
}

/** Checks `module.name`. */
export function checkQualifiedName({ node, context, found, inaccessible }: NameUse): Problem[] {
  if (found || inaccessible || node.node !== 'member' || !node.base) return [];

  const base = evaluate(node.base, context.scope);
  const qualifiers = base?.kind === 'declarations' ? base.found.candidates.flat() : [];
  const module = qualifiers.length === 1 ? qualifiers[0]?.module : undefined;
  if (!module || module.library.origin === 'inventory') return [];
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
  return reportIfCertain(word, module, [...possibleExportNames(module), ...module.children.keys()]);
}

function reportIfCertain({ name, span }: Word, module: Module, known: string[]): Problem[] {
  const isComplete = isKnownInFull(module);
  const suggestion = suggestName(name, known, { isComplete });
  const isCertain = isComplete || (suggestion && isEvidentTypo(name, suggestion));
  if (!isCertain) return [];

  const moduleName = module.path.join('.') || '.';
  const message = `\`${moduleName}\` has no \`${name}\`. ${remedyFor(name, module, suggestion)}`;
  return [{ code: 'not-exported', span, message }];
}

/** Prefers the import of the one other module in the library that declares the name. */
function remedyFor(name: string, { library }: Module, suggestion: string | undefined): string {
  const symbols = library.modules.flatMap(({ table }) => table.get(name)?.[0]?.symbol ?? []);
  const importLine = symbols.length === 1 ? symbols[0]?.importLine : undefined;
  if (importLine) return `Write \`${importLine}\`.`;
  return suggestion ? `Did you mean \`${suggestion}\`?` : 'Correct the name, or remove it.';
}
