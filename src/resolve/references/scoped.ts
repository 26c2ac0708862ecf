/** Resolves a reference in a doc comment as code would be, from the documented declaration. */
import type { CatalogSymbol } from '../../model/symbol.ts';
import { findMemberOfValue, valueOfLookup } from '../core/evaluate.ts';
import { lookup } from '../core/lookup.ts';
import { findMember, selfTypeOf } from '../core/members.ts';
import { symbolsOf } from '../core/target.ts';
import { foundOnly, type LookupResult, topCandidates } from '../graph/candidates.ts';
import { memberScopeOf, takesArgument } from '../graph/declarations.ts';
import { type Entity, isCallable, rulesOf, type Scope } from '../graph/entity.ts';
import { mainFileOf } from '../graph/modules.ts';
import type { Reference } from './parse.ts';

/** Returns the scope for the references and the examples in an entity's doc comment. */
export function docScopeOf(entity: Entity): Scope {
  if (entity.module) return mainFileOf(entity.module).scope;
  return entity.declaration.members ? memberScopeOf(entity) : entity.scope;
}

export function resolveInDocComment(reference: Reference, documented: Entity): CatalogSymbol[] {
  const { up, names, labels } = reference;
  const scope = docScopeOf(documented);

  if (up > 0) {
    let module = scope.file.module.entity;
    for (let level = 1; level < up; level++) module = module.owner ?? module;
    const symbols = followPath(foundOnly(module), names, scope, labels);
    // A single dot may also introduce a member of the enclosing type, which is tried below.
    if (symbols.length > 0 || up > 1) return symbols;
  }

  // A parameter has no symbol, so it links to its declaration.
  const [first = '', ...rest] = names;
  const isParameter = rest.length === 0 && hasParameter(documented, first);
  if (isParameter && !labels) return symbolsOf([documented]);

  const starts = [
    findInEnclosingType(first, scope),
    lookup({ name: first, offset: Infinity }, scope),
  ];
  const results = starts.map((start) => followPath(start, rest, scope, labels));
  return results.find((symbols) => symbols.length > 0) ?? [];
}

function hasParameter({ declaration }: Entity, name: string): boolean {
  const { typeParameters = [], parameters = [] } = declaration;
  return [...typeParameters, ...parameters].some((parameter) => parameter.name === name);
}

/** Prose may name a member without `self.`, even in a language whose code may not. */
function findInEnclosingType(name: string, { container, file }: Scope): LookupResult | undefined {
  if (!container || container.kind === 'namespace') return undefined;
  const self = selfTypeOf(container);
  if (!self) return undefined;
  return name === rulesOf(file).selfType ? foundOnly(self.entity) : findMember(self, name, file);
}

/** Follows member names from `start`, and returns the symbols at the end that have these labels. */
export function followPath(
  start: LookupResult | undefined,
  names: readonly string[],
  scope: Scope,
  labels?: readonly string[],
): CatalogSymbol[] {
  let found = start;
  for (const name of names) {
    if (!found) return [];
    const submodule = topCandidates(found)[0]?.module?.children.get(name);
    const value = valueOfLookup(found);
    found = value && findMemberOfValue(value, name, scope);

    // A package may re-export the function `sort` of its module `sort`. In `package.sort.more`,
    // the path can only go on through the module.
    const continues = name !== names.at(-1);
    if (submodule && continues && topCandidates(found).some(isCallable)) {
      found = foundOnly(submodule.entity);
    }
  }

  const groups = found?.candidates.map((group) => withLabels(group, labels));
  return symbolsOf(groups?.find((group) => group.length > 0) ?? []);
}

/** Keeps the overloads that have exactly these labels, or all entities if no labels are given. */
export function withLabels(
  entities: readonly Entity[],
  labels: readonly string[] | undefined,
): readonly Entity[] {
  if (!labels) return entities;
  return entities.filter(({ declaration }) => {
    const parameters = declaration.parameters?.filter(takesArgument);
    const declared = parameters?.map(({ label }) => label?.name ?? '_');
    return declared?.join(':') === labels.join(':');
  });
}
