import type { SymbolKind } from '../../model/symbol.ts';

/** The kinds that declare a type, or an interface that types conform to. */
export const TYPE_KINDS: ReadonlySet<string> = new Set<SymbolKind>([
  'struct',
  'enum',
  'trait',
  'concept',
]);

/** The kinds that only group other declarations, and have no signature. */
export const SCOPE_KINDS: ReadonlySet<string> = new Set<SymbolKind>([
  'package',
  'module',
  'namespace',
]);
