/** Lists the traits that a type conforms to, for its page in the reference. */
import type { Conformance } from '../../model/symbol.ts';
import { type Expression, extentOf } from '../../model/syntax.ts';
import { resolveName } from '../core/evaluate.ts';
import { libraryExtensionsOf } from '../core/members.ts';
import { symbolsOf } from '../core/target.ts';
import { topCandidates } from '../graph/candidates.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, graphOf } from '../graph/entity.ts';

/** Returns the conformances that a type and its extensions declare, each once. */
export function conformancesOf(type: Entity): Conformance[] {
  const conformances = new Map<string, Conformance>();
  for (const owner of [type, ...libraryExtensionsOf(type, graphOf(type.scope.file))]) {
    const { conformances: declared = [] } = owner.declaration;
    for (const expression of declared.flatMap(splitComposition)) {
      const conformance = describeConformance(expression, owner);
      if (conformance) conformances.set(conformance.trait ?? conformance.name, conformance);
    }
  }
  return [...conformances.values()];
}

/** Splits `A & B` into `A` and `B`. */
function splitComposition(expression: Expression): Expression[] {
  if (expression.node !== 'operation') return [expression];
  return expression.operands.flatMap(splitComposition);
}

/** An unknown trait is listed by its name alone. A known but undocumented one is left out. */
function describeConformance(expression: Expression, owner: Entity): Conformance | undefined {
  const withoutArguments = expression.node === 'call' ? expression.callee : expression;
  const entities = topCandidates(resolveName(withoutArguments, signatureScopeOf(owner)));
  const trait = symbolsOf(entities)[0]?.id;
  if (entities.length > 0 && !trait) return undefined;

  const { start, end } = extentOf(expression);
  const name = owner.scope.file.text.slice(start, end).replace(/\s+/g, ' ');
  return { name, trait };
}
