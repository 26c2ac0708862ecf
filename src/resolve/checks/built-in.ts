/** What an adapter's `CheckRules` say that the compiler provides. */
import type { Call } from '../../model/syntax.ts';
import { type File, rulesOf } from '../graph/entity.ts';

/** Whether a list of the adapter's has this name. A final `*` there stands for any ending. */
export function isListed(name: string, list: readonly string[] = []): boolean {
  return list.some((entry) => {
    const isPrefix = entry.length > 1 && entry.endsWith('*');
    return isPrefix ? name.startsWith(entry.slice(0, -1)) : name === entry;
  });
}

export function isBuiltInName(name: string, file: File): boolean {
  return isListed(name, rulesOf(file).checks?.names?.builtIn);
}

/** The compiler's own functions, such as `type_of`, only inspect their arguments. */
export function isUnevaluated({ callee }: Call, file: File): boolean {
  return callee.node === 'name' && isBuiltInName(callee.name, file);
}
