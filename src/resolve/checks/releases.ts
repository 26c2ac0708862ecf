/**
 * Judges the problems about standard names by the standard library's history. A name that any
 * allowed release has is no fault, and one that has moved gets the import of its new module.
 */
import type { Problem } from '../../model/diagnostic.ts';
import { type File, graphOf, type ImportEntry } from '../graph/entity.ts';
import { findInModule, findInPrelude } from '../graph/exports.ts';
import { hasUnknownWildcard, importedModule } from '../graph/imports.ts';
import type { NameUse } from './check.ts';
import { fixByHistory } from './history-fixes.ts';
import { addRaises } from './outdated.ts';
import { isDeclaredElsewhere } from './outlines.ts';
import { inRelease, missingName } from './remedies.ts';

/** The codes that rest on the standard library's signatures, which are the project's release's. */
const SIGNATURE_CODES = new Set(['no-matching-call', 'missing-raises', 'deprecated']);
const CAPITALIZED = /^\p{Lu}/u;

export function byRelease(problems: Problem[], file: File): Problem[] {
  const { standardHistory: history, adapter } = graphOf(file);
  if (!history && !graphOf(file).history) return problems;
  const own = file.ownAdapter?.release;
  const isForOtherVersion = own !== undefined && own.version !== adapter.release?.version;

  return problems.flatMap((problem) => {
    const { missing, code, message } = problem;
    if (isForOtherVersion && SIGNATURE_CODES.has(code) && !message.includes(own.words)) return [];
    if (code === 'missing-raises') return [{ fix: addRaises(problem.span, file), ...problem }];
    if (!missing) return [problem];
    if (history?.accepts(missing.owner, missing.name, own?.version)) return [];

    const fix = isForOtherVersion ? undefined : fixByHistory(problem, file);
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
  const fault = `\`${name}\` is not a built-in name${release}.`;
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
