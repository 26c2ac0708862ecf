/** Makes the edits for a name that a library's history says was renamed or moved. */
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Fate } from '../../model/library.ts';
import type { Import, Word } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { descendantsOf } from '../core/tree.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type File, graphOf } from '../graph/entity.ts';
import { findInModule } from '../graph/exports.ts';
import { importedModule, modulesAlongPath } from '../graph/imports.ts';
import { descendantOf } from '../graph/modules.ts';
import { contains, isDeclaredElsewhere } from './outlines.ts';
import { fateOf } from './remedies.ts';
import { declares, renameUses } from './renaming.ts';
import { hasSyntaxError } from './sources.ts';

/** Returns the fix of a problem about a missing name, if its remedy is certain. */
export function fixByHistory(problem: Problem, file: File): TextEdit[] | undefined {
  const { code, span, missing } = problem;
  if (!missing) return problem.fix;
  const fate = fateOf(graphOf(file), missing.owner, missing.name);
  if (code === 'unknown-member' || (!fate && code !== 'unknown-module')) return problem.fix;
  if (code === 'unknown-name') return fate && fixOfName(missing.name, problem, fate, file);

  const staysInModule = fate?.module?.join('.') === missing.owner.join('.');
  if (code === 'not-exported' && staysInModule) return problem.fix;

  const statement = [...descendantsOf(file.parsed.items)].find(
    (node): node is Import => node.node === 'import' && contains(node.span, span.start),
  );
  const first = statement?.module[0];
  if (!statement || !first || statement.up) return undefined;
  const keepsBoundNames = statement.binds !== 'module' || statement.as;
  if (code !== 'unknown-module' || !fate?.module || !keepsBoundNames) {
    return rewriteImport(statement, file);
  }
  const omitted = fullPathOf(statement, file).length - statement.module.length;
  const text = fate.module.slice(omitted).join('.');
  return [{ span: { start: first.span.start, end: span.end }, text }];
}

/** Returns an import's module path, with the standard root if the statement leaves that out. */
function fullPathOf(statement: Import, file: File): string[] {
  const existing = modulesAlongPath(statement, file);
  const rest = statement.module.slice(existing.length).map(({ name }) => name);
  return [...(existing.at(-1)?.path ?? []), ...rest];
}

/** Whether a name at this offset means what `module` exports, as it may through a wildcard. */
function isInScope(name: string, module: string[], offset: number, file: File): boolean {
  const [visible] = topCandidates(lookup({ name, offset }, file.scope));
  const home = descendantOf(visible?.scope.file.module.library.top, module);
  if (!visible || !home) return false;
  return findInModule(home, name)?.flat().includes(visible) ?? false;
}

/** Renames a name that needs no import, or imports one that has left the prelude. */
function fixOfName(
  name: string,
  { span }: Problem,
  { replacement, module }: Fate,
  file: File,
): TextEdit[] | undefined {
  if (!module || hasSyntaxError(file)) return undefined;
  if (replacement !== undefined) {
    const isVisible = module.length === 0 || isInScope(replacement, module, span.start, file);
    const isTaken =
      isDeclaredElsewhere(replacement, file, file) ||
      [...descendantsOf(file.parsed.items)].some((node) => declares(node, replacement));
    return isVisible && !isTaken ? [{ span, text: replacement }] : undefined;
  }

  const line = graphOf(file).adapter.importLine(module, [name]);
  const first = file.parsed.items.find(({ node }) => node !== 'literal');
  const start = first?.span.start ?? -1;
  if (!line || !first || (start > 0 && file.text[start - 1] !== '\n')) return undefined;
  // The edit replaces a character, so that those for several uses conflict and one is applied.
  return [{ span: { start, end: start + 1 }, text: `${line}\n${file.text[start]}` }];
}

/** Rewrites an import of names as one line for each name, from the module that has it now. */
function rewriteImport(statement: Import, file: File): TextEdit[] | undefined {
  const { span, names = [] } = statement;
  const { text } = file;
  const indent = text.slice(text.slice(0, span.start).lastIndexOf('\n') + 1, span.start);
  const hasComment = text.slice(span.start, span.end).includes(graphOf(file).adapter.lineComment);
  if (names.length === 0 || indent.trim() !== '' || hasComment) return undefined;

  const lines: string[] = [];
  const renames: TextEdit[] = [];
  for (const { path, as } of names) {
    const now = path[0] && path.length === 1 ? importNow(statement, path[0], file) : undefined;
    if (!now || !path[0]) return undefined;
    const isRenamed = now.name !== path[0].name && !as;
    const edits = isRenamed ? renameUses(file, path[0].name, now.name) : [];
    if (!edits) return undefined;
    renames.push(...edits);
    lines.push(as ? `${now.line} as ${as.name}` : now.line);
  }
  return [{ span, text: lines.join(`\n${indent}`) }, ...renames];
}

/** Returns the statement that imports what a name in an import once meant, and its name now. */
function importNow(
  statement: Import,
  { name }: Word,
  file: File,
): { line: string; name: string } | undefined {
  const graph = graphOf(file);
  const module = importedModule(statement, file);
  const isPresent = module !== undefined && findInModule(module, name) !== undefined;
  const written = statement.module.map((word) => word.name);
  const fate: Omit<Fate, 'advice'> | undefined = isPresent
    ? { module: written }
    : fateOf(graph, fullPathOf(statement, file), name);
  if (!fate?.module) return undefined;

  const newName = fate.replacement ?? name;
  // A name of the prelude can be imported from the module that declares it.
  const standard = graph.libraries.find((library) => library.standard);
  const declared = standard?.topLevelNames?.get(newName)?.[0]?.symbol?.path.slice(0, -1);
  const home = fate.module.length === 0 ? declared : fate.module;
  const line = home && graph.adapter.importLine(home, [newName]);
  // An adapter's statement may import the whole module instead.
  return line?.includes(newName) ? { line, name: newName } : undefined;
}
