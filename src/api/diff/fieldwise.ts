import type { ApiNode } from './api-tree.ts';

const known = new WeakMap<ApiNode, Set<string> | undefined>();

/** The parameters of a type's initializer that takes its fields, if it has one. No signature lists them. */
export function fieldwiseParameters(type: ApiNode | undefined): Set<string> | undefined {
  if (type && !known.has(type)) known.set(type, findParameters(type));
  return type && known.get(type);
}

function findParameters({ entry, members }: ApiNode): Set<string> | undefined {
  const declared = members.find(
    (member) => member.entry.kind === 'initializer' && !member.words.includes('('),
  );
  if (declared) return new Set(declared.entry.parameters.map(({ name }) => name));
  const fields = members
    .filter((member) => member.entry.kind === 'field')
    .map((member) => member.entry.name);
  return entry.generated?.some((name) => /^_*init_*$/.test(name)) ? new Set(fields) : undefined;
}
