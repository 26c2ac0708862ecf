/** Makes the edits that rename an imported name throughout one example. */
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Item } from '../../model/syntax.ts';
import { descendantsOf } from '../core/tree.ts';
import type { File } from '../graph/entity.ts';

/**
 * Returns the edits of all uses of a name, in source order. Returns undefined if they are not
 * certain: the file gives either name another meaning, or code that is not in view may use it.
 */
export function renameUses(file: File, name: string, text: string): TextEdit[] | undefined {
  // A library's function bodies are not parsed.
  if (file.unit === undefined || isUsedByOtherExample(name, file)) return undefined;
  if (file.parsed.problems.some(({ code }) => code === 'syntax')) return undefined;

  const nodes = [...descendantsOf(file.parsed.items)];
  if (nodes.some((node) => declares(node, name) || declares(node, text))) return undefined;
  const uses = nodes.filter((node) => node.node === 'name' && node.name === name);
  const spans = new Map(uses.map(({ span }) => [span.start, span]));
  return [...spans.values()].sort((a, b) => a.start - b.start).map((span) => ({ span, text }));
}

export function declares(node: Item, name: string): boolean {
  if (node.node !== 'declaration') return false;
  const { parameters = [], typeParameters = [] } = node;
  const isMember = node.kind === 'method' || node.kind === 'field';
  const words = [...(isMember ? [] : [node]), ...parameters, ...typeParameters];
  return words.some((word) => word.name === name);
}

/** Whether a later example uses the name without importing it itself. */
function isUsedByOtherExample(name: string, { parsed, pageContext }: File): boolean {
  const examples = pageContext?.examples ?? [];
  const later = examples.slice(examples.findIndex((example) => example.parsed === parsed) + 1);
  return later.some((example) => {
    if (!example.text.includes(name)) return false;
    const nodes = [...descendantsOf(example.parsed.items)];
    const isUsed = nodes.some((node) => node.node === 'name' && node.name === name);
    return isUsed && !nodes.some((node) => imports(node, name));
  });
}

function imports(node: Item, name: string): boolean {
  return node.node === 'import' && (node.names ?? []).some(({ path }) => path[0]?.name === name);
}

/** Extends the fix of an imported name to the uses of that name, or drops it if it cannot. */
export function withUsesRenamed(problem: Problem, name: string, file: File): Problem {
  const { fix, ...unfixed } = problem;
  if (!fix?.[0]) return problem;
  const edits = renameUses(file, name, fix[0].text);
  return edits ? { ...problem, fix: [...fix, ...edits] } : unfixed;
}
