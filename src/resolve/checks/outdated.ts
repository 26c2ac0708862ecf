/**
 * `old-syntax` and `deprecated`: the spellings that a version of the language has given up, and
 * that only name lookup can tell from current ones. A parser reports the others itself.
 */
import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { Import } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { descendantsOf } from '../core/tree.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type Entity, type File, graphOf, type ImportEntry, type Scope } from '../graph/entity.ts';
import { findInModule } from '../graph/exports.ts';
import { importedModule, modulesAlongPath } from '../graph/imports.ts';
import type { NameUse } from './check.ts';
import { contains, elisionsIn } from './outlines.ts';
import { hasSyntaxError } from './sources.ts';

/** What follows the name in `name = value` or `name: Type = value`. */
const ASSIGNMENT = /[ \t]*(?::(?!=)|=(?!=))/y;
/** What follows the first name in `a, b = value`. */
const UNPACKING = /(?:[ \t]*,[ \t]*\w+)+[ \t]*=(?!=)/y;

/** What follows a function's last parameter, or else its name, through the closing parenthesis. */
const END_OF_PARAMETERS = /[\s,/*\]]*(?:\(\s*)?\)/y;

const nameUses = new WeakMap<File, Map<string, Span[]>>();

function adapterOf(file: File): LanguageAdapter {
  return file.ownAdapter ?? graphOf(file).adapter;
}

function outdated(code: 'old-syntax' | 'deprecated', subject: string, file: File): string {
  const state = code === 'old-syntax' ? 'is no longer accepted by' : 'is deprecated in';
  const { release, name } = adapterOf(file);
  return `${subject} ${state} ${release?.words ?? name}.`;
}

export function checkStandardRoot({ statement, file }: ImportEntry): Problem[] {
  const { outdated: rules, standardRoot } = adapterOf(file).rules;
  const code = rules?.importWithoutRoot;
  const [word] = statement.module;
  if (!code || !word || statement.up || !isMeantForStandard(statement, file)) return [];

  const path = statement.module.map(({ name }) => name).join('.');
  const fault = outdated(code, `An import without \`${standardRoot}.\``, file);
  const message = `${fault} Write \`${standardRoot}.${path}\`.`;
  const edit = { span: word.span, text: `${standardRoot}.${word.name}` };
  // `import a` binds `a`, and so must its replacement. `import a.b` binds a whole path.
  const bindsPath = statement.binds === 'module' && !statement.as;
  if (bindsPath && statement.module.length > 1) return [{ code, span: word.span, message }];
  if (bindsPath) edit.text += ` as ${word.name}`;
  return [{ code, span: word.span, message, fix: [edit] }];
}

/** The project may have a module of the same name, so the imported names must be standard ones. */
function isMeantForStandard(statement: Import, file: File): boolean {
  const { standardHistory, adapter } = graphOf(file);
  const { standardRoot = '' } = adapter.rules;
  const [first] = modulesAlongPath(statement, file);
  const written = statement.module.map(({ name }) => name);
  if (written[0] === standardRoot) return false;
  if (first && !(first.library.standard && first.path[0] === standardRoot)) return false;

  const module = importedModule(statement, file);
  const isStandard = (name: string): boolean =>
    (module !== undefined && findInModule(module, name) !== undefined) ||
    standardHistory?.fateOf([standardRoot, ...written], name) !== undefined;
  const names =
    statement.names?.map(({ path }) => path[0]?.name ?? '') ?? membersUsed(statement, file);
  if (!first && !standardHistory?.fateOf([standardRoot], written[0] ?? '')) return false;
  const parent = [standardRoot, ...written.slice(0, -1)];
  if (first && written.length > 1 && standardHistory?.fateOf(parent, written.at(-1) ?? '')) {
    return true;
  }
  return names.length > 0 ? names.some(isStandard) : module !== undefined;
}

/** For `import m`, returns each `name` in the file's `m.name`. */
function membersUsed({ as, module }: Import, { parsed }: File): string[] {
  const qualifier = (as ?? module.at(-1))?.name;
  return [...descendantsOf(parsed.items)].flatMap((node) => {
    const base = node.node === 'member' ? node.base : undefined;
    const isQualified =
      (base?.node === 'name' || base?.node === 'member') && base.name === qualifier;
    return isQualified && node.node === 'member' ? [node.name] : [];
  });
}

export function checkUnqualifiedParameter({ node, context, found }: NameUse): Problem[] {
  const { file } = context.scope;
  const { outdated: rules, selfType } = adapterOf(file).rules;
  const code = rules?.unqualifiedParameter;
  if (!code || node.node !== 'name') return [];

  const [parameter] = topCandidates(found);
  const type = parameter?.generic ? parameter.scope.signatureOf : undefined;
  const isInMember = type?.declaration.members?.some(({ span }) => contains(span, node.span.start));
  if (type?.kind !== 'struct' || type.extension || type.scope.file !== file || !isInMember) {
    return [];
  }

  const text = `${selfType}.${node.name}`;
  const message = `${outdated(code, "A type's parameter without a qualifier", file)} Write \`${text}\`.`;
  return [{ code, span: node.span, message, fix: [{ span: node.span, text }] }];
}

export function checkImplicitVariable({ declaration, scope }: Entity): Problem[] {
  const { file } = scope;
  const { implicitVariable: code, variableKeyword } = adapterOf(file).rules.outdated ?? {};
  const { implicit, name, nameSpan: span } = declaration;
  if (!code || !implicit || hasSyntaxError(file)) return [];

  const { text } = file;
  const indent = text.slice(text.lastIndexOf('\n', span.start) + 1, span.start);
  const follows = (pattern: RegExp): boolean => {
    pattern.lastIndex = span.end;
    return pattern.test(text);
  };
  const isSingle = follows(ASSIGNMENT);
  if (indent.trim() !== '' || !(isSingle || follows(UNPACKING))) return [];
  if (mayBeDeclared(name, span, scope)) return [];

  const fault = outdated(code, `Declaring \`${name}\` by assignment`, file);
  const problem: Problem = {
    code,
    span,
    message: `${fault} Write \`${variableKeyword} ${name}\`.`,
  };
  const isCertain = isSingle && !outlivesBlock(name, span, indent, scope);
  return [
    isCertain ? { ...problem, fix: [{ span, text: `${variableKeyword} ${name}` }] } : problem,
  ];
}

function enclosingFunction(start: Scope): Entity | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (scope.signatureOf?.declaration.parameters) return scope.signatureOf;
  }
  return undefined;
}

/** Returns where a name is used or assigned in a function, or else in the file. */
function usesOf(name: string, scope: Scope): Span[] {
  const { file } = scope;
  let byName = nameUses.get(file);
  if (!byName) {
    const words = [...descendantsOf(file.parsed.items)].flatMap((node) => {
      if (node.node === 'declaration' && node.implicit) return [{ ...node, span: node.nameSpan }];
      return node.node === 'name' ? [{ name: node.name, span: node.span }] : [];
    });
    const groups = [...Map.groupBy(words, (word) => word.name)];
    byName = new Map(groups.map(([key, list]) => [key, list.map(({ span }) => span)]));
    nameUses.set(file, byName);
  }
  const around = enclosingFunction(scope)?.declaration.span;
  return (byName.get(name) ?? []).filter(({ start }) => !around || contains(around, start));
}

/** Whether the assignment may be to a variable that is declared, in view or out of it. */
function mayBeDeclared(name: string, span: Span, scope: Scope): boolean {
  const { file } = scope;
  const [found] = topCandidates(lookup({ name, offset: span.start - 1 }, scope));
  const around = enclosingFunction(scope)?.declaration.span;
  const isOther = found && found.declaration.nameSpan !== span;
  if (isOther && found.kind === 'variable') {
    // An earlier example declares nothing for this one by an assignment that is outdated too.
    if (found.scope.file === file || !(around ?? found.declaration.implicit)) return true;
  }

  const lineEnd = (file.text + '\n').indexOf('\n', span.end);
  const uses = usesOf(name, scope).filter(({ start }) => start !== span.start);
  if (uses.some(({ start }) => start < lineEnd)) return true;
  if (elisionsIn(file).some((at) => at < span.start && at >= (around?.start ?? 0))) return true;
  // A fragment that only assigns is likely to continue code that the prose describes.
  return !around && uses.length === 0;
}

/** An implicit variable lasts as long as its function, and a declared one as long as its block. */
function outlivesBlock(name: string, span: Span, indent: string, scope: Scope): boolean {
  if (indent === '') return false;
  const dedent = new RegExp(`\\n[ \\t]{0,${indent.length - 1}}[^\\s#)\\]}]`, 'g');
  dedent.lastIndex = span.end;
  const blockEnd = dedent.exec(scope.file.text)?.index ?? Infinity;
  return usesOf(name, scope).some(({ start }) => start > blockEnd);
}

/** Returns the edit that lets the function around a place raise, as it once could without a word. */
export function addRaises({ start }: Span, file: File): TextEdit[] | undefined {
  const keyword = adapterOf(file).rules.outdated?.raisesKeyword;
  const innermost = [...descendantsOf(file.parsed.items)].findLast(
    (node) => node.node === 'declaration' && node.parameters && contains(node.span, start),
  );
  // A method may have to keep the signature that a trait gives it.
  if (!keyword || innermost?.node !== 'declaration' || innermost.kind !== 'function') {
    return undefined;
  }

  const { nameSpan, typeParameters = [], parameters = [] } = innermost;
  const last = [...typeParameters, ...parameters].at(-1)?.span ?? nameSpan;
  END_OF_PARAMETERS.lastIndex = last.end;
  if (!END_OF_PARAMETERS.test(file.text)) return undefined;
  const end = END_OF_PARAMETERS.lastIndex;
  return [{ span: { start: end - 1, end }, text: `) ${keyword}` }];
}
