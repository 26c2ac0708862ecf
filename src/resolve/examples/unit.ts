/** Links, marks and checks one file of an example. */
import type { Problem } from '../../model/diagnostic.ts';
import type { MutationMark, ResolvedUnit } from '../../model/resolution.ts';
import type { Import, Member, Name, Word } from '../../model/syntax.ts';
import { checkDocComment } from '../checks/doc-comments.ts';
import { checkImport, checkQualified } from '../checks/imports.ts';
import { checkModuleForms } from '../checks/library.ts';
import { checkVisibility } from '../checks/visibility.ts';
import { importsBlock } from '../core/access.ts';
import type { Invocation } from '../core/calls.ts';
import { isCompileTimeModule, isCompileTimeOnly } from '../core/compile-time.ts';
import { membersOf } from '../core/declarations.ts';
import { type Entity, type File, isCallable, type Library, type Module } from '../core/entity.ts';
import { denote } from '../core/evaluate.ts';
import { implicitlyPassedOn, reachedThrough } from '../core/exports.ts';
import { importedModule, modulesAlong } from '../core/imports.ts';
import { isSameEntry, targetOf } from '../core/target.ts';
import { type Place, type Visitor, walkFile } from '../core/walk.ts';
import { checkOperation, effectsOfCall } from './mutation.ts';

export interface Reading extends Pick<ResolvedUnit, 'links' | 'marks' | 'problems' | 'imports'> {
  /** The modules that it imports, at any depth of its code. */
  modules: Set<Module>;
  libraries: Set<Library>;
  /** The files, of other blocks or of a documented library, that lend it names. */
  lenders: Set<File>;
}

/** The overloads that a call's name links to: those that its types favour, and the others of their entry that fit too. */
function calledBy(
  { found, fits, best }: Invocation,
  builtin: boolean | undefined,
): readonly Entity[] {
  if (best.length === 0) return builtin ? [] : (found.tiers[0] ?? []);
  if (best.length === fits.length) return best.map(({ entity }) => entity);
  const first = best[0]?.entity.symbol;
  const alike = fits.filter(
    ({ entity: { symbol } }) => first && symbol && isSameEntry(symbol, first),
  );
  return [...best, ...alike].map(({ entity }) => entity);
}

/** The block whose extension declares a member, if the file has that block neither as a module-mate nor through its imports. */
function extendedBy({ owner, scope: { file } }: Entity, user: File): File | undefined {
  if (
    !owner?.extension ||
    file.unit === undefined ||
    file.module === user.module ||
    user.module.layout
  ) {
    return undefined;
  }
  return importsBlock(user, file) ? undefined : file;
}

function checkCompileTime(
  { name, span }: Word,
  candidates: readonly Entity[],
  { within, compileTime, scope }: Place,
): Problem[] {
  if (
    !within ||
    compileTime ||
    candidates.length === 0 ||
    !candidates.every((each) => each.kind === 'function' && isCompileTimeOnly(each))
  ) {
    return [];
  }
  if (isCompileTimeModule(scope.file.module)) return [];
  const message =
    `\`${name}\` exists only at compile time, but \`${within.name}\` runs at run time. ` +
    `Call it from a macro, or make \`${within.name}\` compile-time only too.`;
  return [{ code: 'cto-at-runtime', span, message }];
}

/** Spans may be met twice, where a parser uses one expression in two places. */
function distinct<Item extends { span: Word['span'] }>(items: Item[], mayNest: boolean): Item[] {
  items.sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);
  let last: Word['span'] | undefined;
  return items.filter(({ span }) => {
    const clashes =
      last &&
      (mayNest ? last.start === span.start && last.end === span.end : span.start < last.end);
    if (!clashes) last = span;
    return !clashes && span.end > span.start;
  });
}

export function readUnit(
  file: File,
  isExcused: (module: Module, name: string) => boolean,
): Reading {
  const links = new Map<number, ResolvedUnit['links'][number]>();
  const marks: MutationMark[] = [];
  const problems = file.parsed.problems
    .filter(({ code }) => code !== 'syntax')
    .concat(file.problems, checkModuleForms(file.parsed));
  const reading: Reading = {
    links: [],
    marks,
    problems,
    imports: [],
    modules: new Set(),
    libraries: new Set(),
    lenders: new Set(),
  };

  const report = (found: readonly Problem[]): void =>
    found.forEach((problem) => problems.push(problem));

  const link = ({ span }: Word, entities: readonly Entity[]): void => {
    const target = targetOf(entities);
    if (target) links.set(span.start, { span, target });
    for (const { scope, module } of entities) {
      reading.libraries.add(scope.file.module.library);
      if (module) reading.modules.add(module);
    }
  };

  /** Many modules may have a part of a namespace. The one that holds the member is meant. */
  const linkQualifiers = (use: Name | Member, holder: Entity | undefined): void => {
    const base = use.node === 'member' && holder?.kind === 'namespace' ? use.base : undefined;
    if (!holder || (base?.node !== 'name' && base?.node !== 'member')) return;
    link(base, [holder]);
    linkQualifiers(base, holder.owner);
  };

  const visitName: Visitor['name'] = (use: Name | Member, place, call) => {
    const found = denote(use, place.scope);
    const hidden = checkVisibility(use, place.scope);
    if (hidden && !place.quoted) report([hidden]);
    if (!hidden && !found && !place.quoted) report(checkQualified(use, place.scope, isExcused));
    if (hidden || !found) return;
    const entities = call ? calledBy(call.invocation, call.node.builtin) : (found.tiers[0] ?? []);
    link(use, entities);
    linkQualifiers(use, entities[0]?.owner);
    if (call && !place.quoted) {
      report(
        checkCompileTime(
          use,
          call.invocation.fits.map(({ entity }) => entity),
          place,
        ),
      );
    }
    for (const entity of found.tiers.length > 0 ? entities : [undefined]) {
      const lender = found.lenders?.get(entity) ?? (entity && extendedBy(entity, file));
      if (lender) reading.lenders.add(lender);
    }
  };

  const visitImport = (statement: Import): void => {
    const along = modulesAlong(statement, file);
    const module = importedModule(statement, file);
    statement.module.forEach((word, index) =>
      link(
        word,
        along.slice(index, index + 1).map(({ entity }) => entity),
      ),
    );
    if (module) reading.modules.add(module);
    const name =
      '.'.repeat(statement.up ?? 0) + statement.module.map((word) => word.name).join('.');
    reading.imports.push({
      name: module?.path.join('.') || name,
      target: module && targetOf([module.entity]),
    });
    for (const { path } of statement.names ?? []) {
      let entities: readonly Entity[] | undefined;
      for (const word of path) {
        entities =
          entities?.flatMap((holder) => membersOf(holder).get(word.name) ?? []) ??
          (module &&
            (reachedThrough(module, word.name) ??
              implicitlyPassedOn(module.library.world, word.name))?.[0]) ??
          [];
        link(word, entities.some(isCallable) ? entities.filter(isCallable) : entities);
      }
    }
    report(checkImport(statement, file, isExcused));
  };

  walkFile(file.scope, {
    name: visitName,
    import: visitImport,
    declaration: (entity) => report(checkDocComment(entity)),
    operation: (operation, { scope, quoted }, marked) =>
      report(quoted ? [] : checkOperation(operation, scope, marked)),
    call(call, invocation, { scope, quoted }, marked) {
      if (quoted) return;
      const effects = effectsOfCall(call, invocation, scope, marked);
      for (const mark of effects.marks) marks.push(mark);
      report(effects.problems);
    },
  });
  reading.links = distinct([...links.values()], false);
  reading.marks = distinct(marks, true);
  return reading;
}
