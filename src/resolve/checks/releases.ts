/**
 * Judges the problems about standard names by the standard library's history. A name that any
 * allowed release has is no fault, and one that has moved gets the import of its new module.
 */
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Fate } from '../../model/library.ts';
import type { Import, Word } from '../../model/syntax.ts';
import { descendantsOf } from '../core/tree.ts';
import { type File, graphOf, type ImportEntry } from '../graph/entity.ts';
import { findInModule, findInPrelude } from '../graph/exports.ts';
import { hasUnknownWildcard, importedModule } from '../graph/imports.ts';
import { descendantOf } from '../graph/modules.ts';
import type { NameUse } from './check.ts';
import { addRaises } from './outdated.ts';
import { contains, isDeclaredElsewhere } from './outlines.ts';
import { inRelease, missingName } from './remedies.ts';
import { renameUses } from './renaming.ts';
import { hasSyntaxError } from './sources.ts';

/** The codes that rest on the standard library's signatures, which are the project's release's. */
const SIGNATURE_CODES = new Set(['no-matching-call', 'missing-raises', 'deprecated']);
const CAPITALIZED = /^\p{Lu}/u;

export function byRelease(problems: Problem[], file: File): Problem[] {
  const { standardHistory: history, adapter } = graphOf(file);
  if (!history) return problems;
  const own = file.ownAdapter?.release;
  const isForOtherVersion = own !== undefined && own.version !== adapter.release?.version;

  return problems.flatMap((problem) => {
    const { missing, code, message } = problem;
    if (isForOtherVersion && SIGNATURE_CODES.has(code) && !message.includes(own.words)) return [];
    if (code === 'missing-raises') return [{ fix: addRaises(problem.span, file), ...problem }];
    if (!missing) return [problem];
    if (history.accepts(missing.owner, missing.name, own?.version)) return [];

    const fate = history.fateOf(missing.owner, missing.name);
    if (code === 'unknown-member' || (!fate && code !== 'unknown-module')) return [problem];
    const fix = isForOtherVersion ? undefined : fixOf(problem, fate, file);
    return [{ ...problem, fix }];
  });
}

/** `unknown-name`: even a fragment uses a name that only earlier releases had built in. */
export function checkFormerPrelude({ node, context, found }: NameUse): Problem[] {
  const { file } = context.scope;
  const graph = graphOf(file);
  if (found || node.node !== 'name' || !graph.adapter.release) return [];

  const { name, span } = node;
  const fate = graph.standardHistory?.fateOf([], name);
  const isUsedAsDeclaration = CAPITALIZED.test(name) || /[([]/.test(file.text[span.end] ?? '');
  if (!fate || !isUsedAsDeclaration || file.imports.named.has(name)) return [];
  // A fragment leaves its imports out.
  if (fate.module?.length && !fate.replacement) return [];
  if (hasUnknownWildcard(file.imports) || isDeclaredElsewhere(name, file)) return [];
  if (graph.libraries.some(({ modules }) => modules.some(({ table }) => table.has(name)))) {
    return [];
  }

  const release = inRelease(graph.preludes.map(({ library }) => library));
  const fault = `\`${name}\` is not built in${release}.`;
  return [missingName('unknown-name', node, { graph, owner: [], fault, advice: fate.advice })];
}

/** `not-exported`: an import asks a standard package for a name that only the prelude has. */
export function checkPreludeImport({ statement, file }: ImportEntry): Problem[] {
  const graph = graphOf(file);
  const { outdated, standardRoot } = (file.ownAdapter ?? graph.adapter).rules;
  if (!outdated?.preludeIsNotPassedOn || statement.module[0]?.name !== standardRoot) return [];
  const module = importedModule(statement, file);
  if (module?.entity.kind !== 'package' || !module.entity.complete) return [];

  return (statement.names ?? []).flatMap(({ path: [word] }) => {
    if (!word || findInModule(module, word.name) || !findInPrelude(graph, word.name)) return [];
    const fault = `\`${module.path.join('.')}\` has no \`${word.name}\`${inRelease([module.library])}.`;
    const absence = { graph, owner: module.path, fault, advice: 'It needs no import.' };
    return [missingName('not-exported', word, absence)];
  });
}

function fixOf(problem: Problem, fate: Fate | undefined, file: File): TextEdit[] | undefined {
  const { code, span, missing } = problem;
  if (code === 'unknown-name') {
    return fate && missing && fixOfName(missing.name, problem, fate, file);
  }

  const statement = [...descendantsOf(file.parsed.items)].find(
    (node): node is Import => node.node === 'import' && contains(node.span, span.start),
  );
  if (!statement) return undefined;
  const [first] = statement.module;
  if (code === 'unknown-module' && fate?.module && first && (statement.names || statement.as)) {
    return [{ span: { start: first.span.start, end: span.end }, text: fate.module.join('.') }];
  }
  return rewriteImport(statement, file);
}

/** Renames a name that needs no import, or imports one that has left the prelude. */
function fixOfName(
  name: string,
  { span }: Problem,
  fate: Fate,
  file: File,
): TextEdit[] | undefined {
  const { replacement, module } = fate;
  if (!module || hasSyntaxError(file)) return undefined;
  if (replacement !== undefined) {
    const isFree = module.length === 0 && !isDeclaredElsewhere(replacement, file, file);
    return isFree && !file.module.table.has(replacement)
      ? [{ span, text: replacement }]
      : undefined;
  }

  const line = graphOf(file).adapter.importLine(module, [name]);
  const first = file.parsed.items.find(({ node }) => node !== 'literal');
  const start = first?.span.start ?? -1;
  if (!line || !first || (start > 0 && file.text[start - 1] !== '\n')) return undefined;
  // The edit replaces a character, so that those for several uses conflict and one is applied.
  return [{ span: { start, end: start + 1 }, text: `${line}\n${file.text[start]}` }];
}

/** Rewrites an import of names as one line for each module that has some of them now. */
function rewriteImport(statement: Import, file: File): TextEdit[] | undefined {
  const { span, names = [] } = statement;
  const { text } = file;
  const indent = text.slice(text.lastIndexOf('\n', span.start) + 1, span.start);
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
  { module: words }: Import,
  { name }: Word,
  file: File,
): { line: string; name: string } | undefined {
  const { adapter, libraries, standardHistory } = graphOf(file);
  const standard = libraries.find((library) => library.standard);
  const written = words.map((word) => word.name);
  const module = descendantOf(standard?.top, written);
  const fate =
    module && findInModule(module, name) ? undefined : standardHistory?.fateOf(written, name);
  if (fate ? !fate.module : !module || !findInModule(module, name)) return undefined;

  const newName = fate?.replacement ?? name;
  // A name of the prelude can be imported from the module that declares it.
  const declared = standard?.topLevelNames?.get(newName)?.[0]?.symbol?.path.slice(0, -1);
  const home = fate?.module?.length === 0 ? declared : (fate?.module ?? written);
  const line = home && adapter.importLine(home, [newName]);
  return line === undefined ? undefined : { line, name: newName };
}
