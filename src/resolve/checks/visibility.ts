/** `not-visible`: code uses a declaration that is private to another module, or to a type. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Word } from '../../model/syntax.ts';
import { type Entity, isNominal, rulesOf, type Scope } from '../graph/entity.ts';
import type { NameUse } from './check.ts';
import { isTypeKnownInFull } from './known-in-full.ts';
import { isInOneProgram } from './outlines.ts';

export function checkVisibility({ node, inaccessible }: NameUse): Problem[] {
  return inaccessible ? [notVisible(node, inaccessible)] : [];
}

/** Checks a use, outside any type, of a private member of a type in the same whole program. */
export function checkPrivateMember({ node, context: { scope }, found }: NameUse): Problem[] {
  const { file } = scope;
  const type = found?.receiver;
  if (!type || node.node !== 'member' || !rulesOf(file).checks?.members?.privateToType) return [];
  const isPrivate = ({ declaration, owner }: Entity): boolean =>
    declaration.visibility === 'private' && owner === type.entity;
  if (!found.candidates.flat().every(isPrivate) || isInsideType(scope)) return [];
  const { name, span } = node;
  if (!isInOneProgram(type.entity, file) || !isTypeKnownInFull(type, { name, span, scope })) {
    return [];
  }

  const message = `\`${name}\` is private to \`${type.entity.name}\`. Make it public.`;
  return [{ code: 'not-visible', span, message }];
}

function isInsideType(start: Scope): boolean {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (scope.container && isNominal(scope.container)) return true;
  }
  return false;
}

export function notVisible({ name, span }: Word, entity: Entity): Problem {
  const module = entity.scope.file.module.path.join('.');
  const message =
    `\`${name}\` is private to \`${module}\`. ` + 'Make it public there, or use something that is.';
  return { code: 'not-visible', span, message };
}
