/** Whether the resolver has read all the code of a file or a module. known-in-full.ts builds on this. */
import type { Item } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { descendantsOf } from '../core/tree.ts';
import { takesSyntax } from '../core/walk.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type File, graphOf, type Module } from '../graph/entity.ts';
import { isBuiltInName } from './built-in.ts';

/** Returns a test that is computed once for each subject. */
function cached<Subject extends object>(
  test: (subject: Subject) => boolean,
): (subject: Subject) => boolean {
  const results = new WeakMap<Subject, boolean>();
  return (subject) => {
    const result = results.get(subject) ?? test(subject);
    results.set(subject, result);
    return result;
  };
}

export const hasSyntaxError = cached(({ parsed }: File) =>
  parsed.problems.some(({ code }) => code === 'syntax'),
);

export const hasMissingInclude = cached(({ parsed, includes }: File) => {
  const statements = [...descendantsOf(parsed.items)].filter(({ node }) => node === 'include');
  return statements.length > includes.length;
});

export function isParsedInFull(file: File): boolean {
  return !file.parsed.incomplete && !hasSyntaxError(file);
}

export const hasAllSources = cached(
  (module: Module) => module.files.every(isParsedInFull) && !lacksFiles(module),
);

/**
 * A module of several files may have more, which a build step generates or the config excludes. It
 * shows in signatures that use a name which is declared nowhere.
 */
function lacksFiles({ files, library }: Module): boolean {
  const [first, second] = files;
  if (!first || !second || library.origin !== 'source') return false;
  const { rules } = graphOf(first).adapter;
  if (!rules.checks?.names || graphOf(first).preludes.length === 0) return false;

  const trees = files.map((file) => ({ file, nodes: [...descendantsOf(file.parsed.items)] }));
  const declared = new Set(trees.flatMap(({ nodes }) => nodes.flatMap(namesDeclaredBy)));
  const isDangling = (node: Item, file: File): boolean =>
    node.node === 'name' &&
    !node.primitive &&
    !declared.has(node.name) &&
    !isBuiltInName(node.name, file) &&
    !lookup({ name: node.name, offset: Infinity }, file.scope);
  return trees.some(({ file, nodes }) => nodes.some((node) => isDangling(node, file)));
}

function namesDeclaredBy(node: Item): string[] {
  if (node.node !== 'declaration' && node.node !== 'extension') return [];
  const own = node.node === 'declaration' ? [node, ...(node.parameters ?? [])] : [];
  return [...own, ...(node.typeParameters ?? [])].map(({ name }) => name);
}

/**
 * Whether a macro that the file has called so far may have declared a local of this name: the name
 * is among its arguments, or the file's own macro mentions it.
 */
export function mayBeDeclaredByMacro(name: string, file: File): boolean {
  for (const [call, resolution] of file.calls) {
    if (!takesSyntax(resolution)) continue;
    const macros = topCandidates(resolution.found).filter(({ scope }) => scope.file === file);
    const spans = [call.span, ...macros.map(({ declaration }) => declaration.span)];
    if (spans.some(({ start, end }) => file.text.slice(start, end).includes(name))) return true;
  }
  return false;
}
