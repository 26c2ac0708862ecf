/**
 * A fieldwise initializer takes one argument for each field of its type, as with Mojo's
 * `@fieldwise_init` and Hylo's `memberwise init`. No signature lists its parameters.
 */
import { type ApiNode, fieldNames } from './api-tree.ts';

const INITIALIZER_NAME = /^_*init_*$/;

const cache = new WeakMap<ApiNode, Set<string> | undefined>();

/** Returns the parameter names of a type's fieldwise initializer, or undefined if it has none. */
export function fieldwiseParameters(type: ApiNode | undefined): Set<string> | undefined {
  if (!type) return undefined;
  if (!cache.has(type)) cache.set(type, findParameters(type));
  return cache.get(type);
}

function findParameters(type: ApiNode): Set<string> | undefined {
  // An initializer with no parameter list, such as Hylo's `memberwise init`, takes the fields.
  const declared = type.members.find(
    ({ entry, words }) => entry.kind === 'initializer' && !words.includes('('),
  );
  if (declared) return new Set(declared.entry.parameters.map(({ name }) => name));

  const isGenerated = type.entry.generated?.some((name) => INITIALIZER_NAME.test(name));
  return isGenerated ? new Set(fieldNames(type)) : undefined;
}
