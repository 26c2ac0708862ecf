import type { Problem } from '../../model/diagnostic.ts';
import type { Member, Name, Word } from '../../model/syntax.ts';
import { isAccessible } from '../core/access.ts';
import { headOf, membersOf } from '../core/declarations.ts';
import type { Entity, File, Found, Module, Scope } from '../core/entity.ts';
import { denote, evaluate, typeNamed } from '../core/evaluate.ts';
import { hasUnknownWildcard } from '../core/imports.ts';
import { acceptedBy } from '../core/lookup.ts';
import { lineageOf } from '../core/members.ts';
import { reachedWith } from '../core/wildcards.ts';

export function notVisible({ name, span }: Word, entity: Entity): Problem {
  const module = entity.scope.file.module.path.join('.');
  return {
    code: 'not-visible',
    span,
    message: `\`${name}\` is private to \`${module}\`. Make it public there, or use something that is.`,
  };
}

/** The modules that would bring a name into scope, were it public. None if an unknown module may bring in any name. */
function openModules(file: File, name: string): Module[] {
  const { world } = file.module.library;
  const imports = [file, ...(file.surroundings?.earlier(name) ?? [])].map((block) => block.imports);
  if (imports.some(hasUnknownWildcard)) return [];
  // A fragment may use names that it does not show, and these may well be private ones of the standard library too.
  const implicit = file.parsed.entry ? world.preludes : [];
  return [
    ...imports.flatMap((one) => reachedWith(one, name, world).map(({ module }) => module)),
    ...implicit,
  ];
}

function privateMeanings(use: Name | Member, scope: Scope): Entity[] {
  if (use.node === 'name') {
    return openModules(scope.file, use.name).flatMap(({ table }) => table.get(use.name) ?? []);
  }
  const base = use.base && evaluate(use.base, scope);
  return base?.is === 'names'
    ? base.found.tiers.flat().flatMap((holder) => membersOf(holder).get(use.name) ?? [])
    : [];
}

/**
 * Whether a trait that is not known may offer a private member publicly. Without the standard library most types have
 * such traits, so then only the members of a conformance get the benefit of the doubt.
 */
function mayBeRequirement({ receiver, tiers }: Found, viewer: File): boolean {
  const hasStandard = viewer.module.library.world.libraries.some(({ standard }) => standard);
  const conformances = tiers.flat().flatMap(({ owner }) => (owner?.extension ? owner : []));
  const holders =
    hasStandard && receiver ? lineageOf(receiver.entity, viewer).flat() : conformances;
  return holders.some((holder) =>
    holder.declaration.conformances?.some((written) => !typeNamed(written, headOf(holder))),
  );
}

/** The fault, if all that a use can mean is private to another module. */
export function checkVisibility(use: Name | Member, scope: Scope): Problem | undefined {
  const found = denote(use, scope);
  const isHidden = (entity: Entity): boolean => !isAccessible(entity, scope.file);
  if (
    found &&
    (!found.receiver || !found.tiers.flat().every(isHidden) || mayBeRequirement(found, scope.file))
  ) {
    return undefined;
  }
  const meanings = found ? found.tiers.flat() : privateMeanings(use, scope);
  const entity = meanings.find(
    (one) => isHidden(one) && acceptedBy(use.role).some((accepts) => accepts(one)),
  );
  return entity && notVisible(use, entity);
}
