/** `unknown-member`: a tuple that has no declared type lacks an element or a label. */
import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Expression } from '../../model/syntax.ts';
import { unmarked } from '../core/tree.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type File, rulesOf } from '../graph/entity.ts';
import type { NameUse } from './check.ts';
import { mayBeExtended } from './known-in-full.ts';
import { restsOnDoubtfulVariable } from './outlines.ts';
import { didYouMean } from './remedies.ts';
import { hasSyntaxError } from './sources.ts';
import { guessName } from './spelling.ts';

export const INDEX = /^\d+$/;
const OPENING_BRACKET = /[([<]/;

export function checkTupleMember({ node, context: { scope }, found }: NameUse): Problem[] {
  const { file } = scope;
  if (found || node.node !== 'member' || !node.base || !rulesOf(file).checks?.members) return [];
  const labels = labelsOf(node.base, file);
  if (!labels || hasSyntaxError(file) || restsOnDoubtfulVariable(node.base, file)) return [];

  const { name, span } = node;
  if (INDEX.test(name)) {
    if (Number(name) < labels.length) return [];
    const message = `This tuple has no element \`${name}\`. Use an index below ${labels.length}.`;
    return [{ code: 'unknown-member', span, message }];
  }

  // A tuple also has the methods of the traits that its elements conform to.
  const mayBeMethod = OPENING_BRACKET.test(file.text[span.end] ?? '');
  if (mayBeMethod || labels.includes(name) || !labels.some(Boolean)) return [];
  if (mayBeExtended([], { name, span, scope })) return [];
  const advice = didYouMean(guessName(name, labels.filter(Boolean))) ?? 'Use one that it has.';
  return [
    { code: 'unknown-member', span, message: `This tuple has no label \`${name}\`. ${advice}` },
  ];
}

/** Follows variables to the tuple, or the type of one, that they were declared with. */
function labelsOf(expression: Expression, from: File): string[] | undefined {
  let current = unmarked(expression);
  let file = from;
  for (let steps = 0; steps < LIMITS.nesting; steps++) {
    if (current.node === 'literal' || current.node === 'opaque') return current.tupleLabels;
    const [entity, second] = topCandidates(file.lookups.get(current));
    const next = entity?.declaration.type ?? entity?.declaration.value;
    if (!entity || !next || second || entity.declaration.parameters) return undefined;
    current = unmarked(next);
    file = entity.scope.file;
  }
  return undefined;
}
