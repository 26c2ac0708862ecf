/** `not-visible`: code uses a declaration that is private to another module. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Word } from '../../model/syntax.ts';
import type { Entity } from '../graph/entity.ts';
import type { NameUse } from './check.ts';

export function checkVisibility({ node, inaccessible }: NameUse): Problem[] {
  return inaccessible ? [notVisible(node, inaccessible)] : [];
}

export function notVisible({ name, span }: Word, entity: Entity): Problem {
  const module = entity.scope.file.module.path.join('.');
  const message =
    `\`${name}\` is private to \`${module}\`. ` + 'Make it public there, or use something that is.';
  return { code: 'not-visible', span, message };
}
