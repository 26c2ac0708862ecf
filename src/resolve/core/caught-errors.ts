/** Infers the type of the error that a handler receives, from the code that it guards. */
import type { CaughtError, Item } from '../../model/syntax.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import type { Scope } from '../graph/entity.ts';
import type { CallResolution, Type } from '../graph/values.ts';
import { evaluateType, typeOf } from './evaluate.ts';
import { standardType } from './literals.ts';
import { substitute } from './members.ts';
import { childrenOf } from './tree.ts';
import { commonType } from './types.ts';

/** One for each place that raises. Undefined stands for an error of unknown type. */
type Raised = (Type | undefined)[];

/**
 * Returns the type on which all that raises in the guarded block agrees. The walk has passed that
 * block, so its calls are resolved already.
 */
export function typeOfCaughtError(
  { from, defaultType }: CaughtError,
  scope: Scope,
): Type | undefined {
  const usual = standardType(defaultType, scope);
  const raised: Raised = [];
  const pending: Item[] = [...from.items];
  for (const item of pending) {
    for (const type of raisedBy(item, usual, scope)) raised.push(type);
    const keepsErrors =
      item.node === 'scope' ? item.catches : item.node === 'declaration' && item.body;
    if (keepsErrors) continue;
    for (const child of childrenOf(item)) pending.push(child);
  }
  return commonType(raised);
}

function raisedBy(item: Item, usual: Type | undefined, scope: Scope): Raised {
  if (item.node === 'opaque' && item.exit === 'raise') {
    const [value] = item.parts;
    if (value?.node === 'literal') return [usual];
    const isTyped = value?.node === 'call' || value?.node === 'name' || value?.node === 'marked';
    return [isTyped ? typeOf(value, scope) : undefined];
  }
  if (item.node !== 'call') return [];
  const resolution = scope.file.calls.get(item);
  if (resolution) return raisedByCall(resolution, usual);
  return item.brackets === 'round' ? [undefined] : [];
}

function raisedByCall({ best, found }: CallResolution, usual: Type | undefined): Raised {
  return best.flatMap(({ entity }) => {
    const { raises, errorType } = entity.declaration;
    if (!raises) return [];
    if (!errorType) return [usual];
    return [substitute(evaluateType(errorType, signatureScopeOf(entity)), found.receiver)];
  });
}
