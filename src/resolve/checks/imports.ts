/** Faults in imports and qualified names. Nothing is said of a module that is not known in full, unless a name nearly matches. */
import type { Problem } from '../../model/diagnostic.ts';
import { nearest } from '../../model/suggestion.ts';
import type { Import, Member, Name, Word } from '../../model/syntax.ts';
import { membersOf } from '../core/declarations.ts';
import {
  adapterOf,
  type Entity,
  type File,
  isPublic,
  type Module,
  type Scope,
} from '../core/entity.ts';
import { evaluate } from '../core/evaluate.ts';
import { implicitlyPassedOn, offeredNames, reachedThrough } from '../core/exports.ts';
import { importedModule, modulesAlong, relativeBase, searchPath } from '../core/imports.ts';
import { wildcardClosure } from '../core/wildcards.ts';
import { notVisible } from './visibility.ts';

const nameOf = (module: Module): string => module.path.join('.') || '.';

/** `v1` and `v2` are two names, not one and a slip. */
function likelyMeant(name: string, candidates: Iterable<string>): string | undefined {
  const withoutDigits = (text: string): string => text.replace(/\d+/g, '');
  return nearest(
    name,
    [...candidates].filter((candidate) => withoutDigits(candidate) !== withoutDigits(name)),
  );
}

/** Short names are all near each other, so of those only one with the same letters counts. */
function isUnmistakable(name: string, meant: string): boolean {
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  return Math.max(name.length, meant.length) > 3 || letters(name) === letters(meant);
}

/** The names that follow `qualifier.` anywhere in a file. */
function qualifiedNames(qualifier: string, { text }: File): string[] {
  return text
    .split(`${qualifier}.`)
    .slice(1)
    .flatMap((after) => /^[\p{L}\p{N}_]+/u.exec(after) ?? []);
}

/** Whether the rest of the statement, or else the module's use, makes sense for `module`; undefined if neither tells. */
function restFits(
  statement: Import,
  file: File,
  module: Module | undefined,
  from: number,
): boolean | undefined {
  const rest = statement.module.slice(from);
  const target = rest.reduce((at, { name }) => at?.children.get(name), module);
  if (!target) return false;
  if (statement.names?.length) {
    return statement.names.some(({ path: [first] }) => first && reachedThrough(target, first.name));
  }
  if (rest.length > 0) return true;
  const qualifier =
    statement.binds === 'module' ? (statement.as ?? statement.module.at(-1)) : undefined;
  const used = qualifier ? qualifiedNames(qualifier.name, file) : [];
  return used.length > 0 ? used.some((name) => reachedThrough(target, name)) : undefined;
}

function checkModule(statement: Import, file: File): Problem[] {
  const along = modulesAlong(statement, file);
  const word = statement.module[along.length];
  const parent = along.at(-1) ?? (statement.up ? relativeBase(statement, file) : undefined);
  const { knownModules = [], standardRoot } = adapterOf(file).rules;
  if (!word || (statement.up && !parent)) return [];
  if (!parent && (knownModules.includes(word.name) || word.name === standardRoot)) return [];
  const siblings = new Map(
    (parent ? [parent] : searchPath(file).reverse()).flatMap(({ children }) => [...children]),
  );
  const isComplete = parent?.library.origin === 'source' && parent.path.length > 0;
  if (parent && reachedThrough(parent, word.name)) return [];
  const meant = (isComplete ? nearest : likelyMeant)(word.name, siblings.keys());
  const isNear =
    meant !== undefined &&
    (restFits(statement, file, siblings.get(meant), along.length + 1) ??
      isUnmistakable(word.name, meant));
  if (!isComplete && !isNear) return [];
  const fault = parent?.path.length
    ? `\`${nameOf(parent)}\` has no module \`${word.name}\`.`
    : `There is no module \`${word.name}\`.`;
  const remedy = meant ? `Did you mean \`${meant}\`?` : 'Correct the path, or remove the import.';
  return [{ code: 'unknown-module', span: word.span, message: `${fault} ${remedy}` }];
}

/** Whether all that the module exports has been read. */
function isKnownInFull(module: Module): boolean {
  return wildcardClosure(module).every(
    ({ library, layout, files, imports }) =>
      library.origin !== 'inventory' &&
      !layout?.open &&
      files.every(
        ({ parsed }) =>
          !parsed.incomplete && !parsed.problems.some(({ code }) => code === 'syntax'),
      ) &&
      imports.wildcards.every(({ statement, file }) => importedModule(statement, file)),
  );
}

/** Where in the same library a name can be imported from. */
function elsewhere(name: string, module: Module): string | undefined {
  const homes = module.library.modules.flatMap(({ table }) => table.get(name)?.[0]?.symbol ?? []);
  const [home] = homes;
  return home?.importLine && homes.length === 1 ? `Write \`${home.importLine}\`.` : undefined;
}

function checkName(path: readonly Word[], module: Module): Problem[] {
  let holders: readonly Entity[] | undefined;
  for (const word of path) {
    const { name } = word;
    const declared = holders
      ? holders.flatMap((holder) => membersOf(holder).get(name) ?? [])
      : (module.table.get(name) ?? []);
    const reached = holders ? declared.filter(isPublic) : reachedThrough(module, name)?.flat();
    if (!holders && reached?.length === 0) return [];
    if (reached?.length) {
      holders = reached;
      continue;
    }
    if (declared[0]) return [notVisible(word, declared[0])];
    if (!holders && implicitlyPassedOn(module.library.world, name)) return [];
    const offered = holders?.flatMap((holder) => [...membersOf(holder).keys()]) ?? [
      ...offeredNames(module),
      ...module.children.keys(),
    ];
    const isCertain = isKnownInFull(module);
    const meant = (isCertain ? nearest : likelyMeant)(name, offered);
    if (!isCertain && !(meant && isUnmistakable(name, meant))) return [];
    const remedy =
      elsewhere(name, module) ??
      (meant ? `Did you mean \`${meant}\`?` : 'Correct the name, or remove it.');
    return [
      {
        code: 'not-exported',
        span: word.span,
        message: `\`${nameOf(module)}\` has no \`${name}\`. ${remedy}`,
      },
    ];
  }
  return [];
}

/** `module.name`, where the name was not found. `isExcused` is as for an import. */
export function checkQualified(
  use: Name | Member,
  scope: Scope,
  isExcused: (module: Module, name: string) => boolean,
): Problem[] {
  const base = use.node === 'member' && use.base ? evaluate(use.base, scope) : undefined;
  const [holder, another] = base?.is === 'names' ? base.found.tiers.flat() : [];
  const module = another ? undefined : holder?.module;
  if (
    !module ||
    module.library.origin === 'inventory' ||
    module.children.has(use.name) ||
    isExcused(module, use.name)
  ) {
    return [];
  }
  return checkName([use], module).filter(({ code }) => code === 'not-exported');
}

/** `isExcused` says of a module and a name that their absence proves nothing. */
export function checkImport(
  statement: Import,
  file: File,
  isExcused?: (module: Module, name: string) => boolean,
): Problem[] {
  const [first] = modulesAlong(statement, file);
  // The standard root is left out by code of another version than the inventory's.
  if (first?.library.origin === 'inventory' && first.path.length > 1) return [];
  const module = importedModule(statement, file);
  if (!module) return checkModule(statement, file);
  if (module.path.length === 0) return [];
  return (statement.names ?? []).flatMap(({ path }) =>
    checkName(path, module).filter(
      ({ code }) => code !== 'not-exported' || !isExcused?.(module, path[0]?.name ?? ''),
    ),
  );
}
