/** Turns what the language server shows for a name into a row. No docstring is kept. */
import { parse } from '../../src/languages/mojo/parse.ts';
import type { Row } from '../../src/languages/mojo/releases/table.ts';
import type { SymbolKind } from '../../src/model/symbol.ts';
import type { Hover } from './language-server.ts';
import { advisedName, flag, toHead } from './rows.ts';
import { signaturesIn } from './signatures.ts';

/** The first keyword in a hover, after any label such as `(function)`. */
const DECLARATION_KEYWORD = /^```mojo\n(?:\(\w+\) )?(\w+)/;
/** The compiler's own message for `@deprecated(use=…)`, which it mends by replacing the name. */
const RENAMING = /^'\w+' is deprecated, use '[\w.]+' instead$/;

export function kindOfHover(name: string, { markdown }: Hover, isMember: boolean): SymbolKind {
  const keyword = DECLARATION_KEYWORD.exec(markdown)?.[1];
  if (keyword === 'struct' || keyword === 'trait') return keyword;
  if (keyword === 'comptime') return 'alias';
  if (keyword === 'var') return 'field';
  if (!isMember) return 'function';
  return name === '__init__' ? 'initializer' : 'method';
}

export function rowOfHover(name: string, hover: Hover, { isMember }: { isMember: boolean }): Row {
  const kind = kindOfHover(name, hover, isMember);
  const { markdown, warning } = hover;
  const heads = signaturesIn(markdown, name).map((text) =>
    toHead({
      text,
      static: flag(kind === 'method' && lacksReceiver(text)),
      deprecated: warning === undefined ? undefined : advisedName(warning),
      renamed: flag(RENAMING.test(warning ?? '') && isLikeName(name, advisedName(warning ?? ''))),
    }),
  );
  return { kind, heads };
}

/** An operator that became a method, or a function that became a constant, is used differently. */
function isLikeName(name: string, replacement: string): boolean {
  const styleOf = (word: string): string =>
    /^(?:__|[A-Z])?/.exec(word)?.[0].replace(/[A-Z]/, 'A') ?? '';
  return styleOf(name) === styleOf(replacement);
}

/** The compiler prints no decorators, so a static method is known by its lack of `self`. */
export function lacksReceiver(signature: string): boolean {
  const [method] = parse(signature, { bodies: false, head: 'top' }).items;
  if (method?.node !== 'declaration' || signature.endsWith('(...)')) return false;
  return method.parameters?.[0]?.name !== 'self';
}
