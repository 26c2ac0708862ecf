import type { SymbolId } from '../../model/symbol.ts';
import { type Entity, isCallable } from '../core/entity.ts';

/** FNV-1a, blind to white space. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 32) hash = Math.imul(hash ^ unit, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** Whatever can be overloaded is told apart by its signature even while it is alone, so that a new overload changes no id. */
export function idOf(entity: Entity, language: string, path: readonly string[]): SymbolId {
  const id = `${language}:${path.join('.')}`;
  if (entity.module) return `${id}/`;
  if (entity.kind === 'namespace') return `${id}.`;
  const extension = entity.owner?.extension?.signature?.text ?? '';
  return isCallable(entity)
    ? `${id}(${fingerprint(extension + (entity.declaration.signature?.text ?? ''))})`
    : id;
}
