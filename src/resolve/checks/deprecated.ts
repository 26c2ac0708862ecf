/** `deprecated`: an example uses a library's symbol that is marked as deprecated. */
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Name, Word } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { topCandidates } from '../graph/candidates.ts';
import { membersOf } from '../graph/declarations.ts';
import type { Entity, File, Scope } from '../graph/entity.ts';
import { findInModule } from '../graph/exports.ts';
import { importedModule } from '../graph/imports.ts';
import type { NameUse } from './check.ts';
import { isDeclaredElsewhere, restsOnDoubtfulVariable } from './outlines.ts';
import { inRelease, libraryOf } from './remedies.ts';
import { renameUses } from './renaming.ts';

/** The imported names whose renaming has been considered, which takes a pass over the example. */
const consideredImports = new WeakSet<Word>();

export function checkDeprecated(use: NameUse): Problem[] {
  const { node, context, found, inaccessible, call } = use;
  const best = call?.resolution.best ?? [];
  const entities = best.length > 0 ? best.map(({ entity }) => entity) : topCandidates(found);
  const [entity] = entities;
  if (!entity || inaccessible || !entities.every(isDeprecatedInLibrary)) return [];

  const { file } = context.scope;
  if (documents(file, entity) || restsOnDoubtfulVariable(node, file)) return [];
  // A fragment may mean a declaration of the page's own that is not in view.
  if (node.node === 'name' && !file.imports.named.has(node.name)) {
    if (!file.parsed.entry && isDeclaredElsewhere(node.name, file)) return [];
  }

  const { deprecated } = entity.declaration;
  const advice = deprecated ? `: ${asSentence(deprecated)}` : '. Use something else.';
  const message = `\`${node.name}\` is deprecated${inRelease([libraryOf(entity)])}${advice}`;
  const fix = fixOf(use, entities);
  return [{ code: 'deprecated', span: node.span, message, ...(fix && { fix }) }];
}

/** A lesson that deprecates its own declaration does so to show how that works. */
function isDeprecatedInLibrary({ scope, declaration }: Entity): boolean {
  return scope.file.unit === undefined && declaration.deprecated !== undefined;
}

/** Whether the example is in the doc comment of this symbol, or of one of its members. */
function documents({ pageContext }: File, entity: Entity): boolean {
  for (let scope = pageContext?.docScope; scope; scope = scope.parent) {
    const documented = scope.signatureOf ?? scope.container;
    if (documented?.name === entity.name && documented.owner === entity.owner) return true;
  }
  return false;
}

function asSentence(advice: string): string {
  return /[.!?]$/.test(advice) ? advice : `${advice}.`;
}

function fixOf({ node, context }: NameUse, entities: readonly Entity[]): TextEdit[] | undefined {
  const [entity] = entities;
  const text = entity?.declaration.replacement;
  if (!entity?.owner || text === undefined || entity.name !== node.name) return undefined;
  if (entities.some(({ declaration }) => declaration.replacement !== text)) return undefined;

  const { owner } = entity;
  const replacement = owner.module
    ? findInModule(owner.module, text)?.[0]?.[0]
    : membersOf(owner).get(text)?.[0];
  if (!replacement) return undefined;

  const edit = { span: node.span, text };
  if (node.node === 'name') return fixOfName(node, edit, replacement, context.scope);
  if (!owner.module) return [edit];
  const [qualifier] = topCandidates(node.base && context.scope.file.lookups.get(node.base));
  return qualifier?.module && findInModule(qualifier.module, text) ? [edit] : undefined;
}

/** If the replacement is not in scope, the first use's fix renames the import and every use. */
function fixOfName(
  { name, span }: Name,
  edit: TextEdit,
  replacement: Entity,
  scope: Scope,
): TextEdit[] | undefined {
  const { file } = scope;
  const { text } = edit;
  const visible = lookup({ name: text, offset: span.start }, scope);
  if (visible) return topCandidates(visible).includes(replacement) ? [edit] : undefined;

  const [imported, second] = file.imports.named.get(name) ?? [];
  const word = imported?.path[0];
  const module = imported && importedModule(imported.statement, file);
  if (second || word?.name !== name || !module || !findInModule(module, text)) return undefined;

  if (consideredImports.has(word)) return undefined;
  consideredImports.add(word);
  const edits = renameUses(file, name, text);
  return edits && [{ span: word.span, text }, ...edits];
}
