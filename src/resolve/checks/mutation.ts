/** `missing-mutation-mark`: a call changes an argument that lacks the required sigil (`&x`). */
import type { Problem } from '../../model/diagnostic.ts';
import { type ArgumentEffect, effectOfOperation } from '../core/effects.ts';
import { type File, rulesOf } from '../graph/entity.ts';
import type { CallUse, OperatorUse } from './check.ts';

export function checkArgumentSigils({ effects, context }: CallUse): Problem[] {
  if (!rulesOf(context.scope.file).mutationMark) return [];
  // The compiler accepts a method's receiver without the sigil.
  return effects
    .filter(({ isReceiver }) => !isReceiver)
    .flatMap((effect) => checkSigil(effect, context.scope.file));
}

export function checkOperandSigil({
  node,
  context: { scope },
  afterSigil,
}: OperatorUse): Problem[] {
  if (!rulesOf(scope.file).mutationMark) return [];
  const effect = effectOfOperation(node, scope, afterSigil);
  return effect ? checkSigil(effect, scope.file) : [];
}

function checkSigil({ span, effect, callee, sigil }: ArgumentEffect, file: File): Problem[] {
  const { mutationMark } = rulesOf(file);
  if (!mutationMark || sigil || effect === 'consume') return [];

  const argument = file.text.slice(span.start, span.end);
  const verb = effect === 'mutate' ? 'mutates' : 'initializes';
  const corrected = mutationMark + argument;
  const message = `\`${callee.name}\` ${verb} \`${argument}\`. Write \`${corrected}\`.`;
  return [{ code: 'missing-mutation-mark', span, message }];
}
