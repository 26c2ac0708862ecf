/** Symbol ids. They are published in `api.json`, so their format must not change. */
import type { SymbolId } from '../../model/symbol.ts';
import { type Entity, isCallable } from '../graph/entity.ts';

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
const SPACE = 0x20;

/** Returns `language:path`, with a suffix that tells modules, namespaces and overloads apart. */
export function idOf(entity: Entity, language: string, path: readonly string[]): SymbolId {
  const id = `${language}:${path.join('.')}`;
  if (entity.module) return `${id}/`;
  if (entity.kind === 'namespace') return `${id}.`;
  if (!isCallable(entity)) return id;

  // A function without overloads gets the hash too, so that adding an overload changes no id.
  const extension = entity.owner?.extension?.signature?.text ?? '';
  const signature = entity.declaration.signature?.text ?? '';
  return `${id}(${hashIgnoringSpaces(extension + signature)})`;
}

/** Returns the 32-bit FNV-1a hash of the text without its white space, in base 36. */
function hashIgnoringSpaces(text: string): string {
  let hash = FNV_OFFSET_BASIS;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > SPACE) hash = Math.imul(hash ^ code, FNV_PRIME);
  }
  return (hash >>> 0).toString(36);
}
