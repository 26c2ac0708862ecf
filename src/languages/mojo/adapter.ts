import type { LanguageAdapter } from '../../model/adapter.ts';
import { canonicalSignature } from './canonical-signature.ts';
import { checks } from './check-rules.ts';
import { readDescription } from './description.ts';
import { detectDialect } from './dialect.ts';
import { docReference } from './doc-reference.ts';
import { explorer } from './explorer.ts';
import { importLine } from './imports.ts';
import { findLibraries, modules } from './layout.ts';
import { operatorOf } from './operators.ts';
import { parse } from './parse.ts';
import { withReleases } from './release-adapter.ts';
import { runner } from './runner.ts';

export const mojo: LanguageAdapter = withReleases({
  id: 'mojo',
  name: 'Mojo',
  aliases: ['🔥'],
  extensions: ['.mojo', '.🔥'],
  lineComment: '#',
  grammar: 'mojo',
  hiddenLine: '%#',
  parse,
  detectDialect,
  modules,
  rules: {
    importsPassOn: true,
    laterImportWins: true,
    wildcardSkips: '_',
    standardRoot: 'std',
    copiesUnlessTransferred: true,
    selfType: 'Self',
    typeWrappers: ['Some', 'downcast'],
    protocol: { call: '__call__', subscript: '__getitem__', iterate: '__iter__', next: '__next__' },
    listedImportsConflict: true,
    builtIns: {
      tuple: 'Tuple',
      variadic: 'VariadicList',
      zip: 'zip',
      enumerate: 'enumerate',
      index: 'Int',
      typeOf: 'type_of',
    },
    checks,
  },
  importLine,
  findLibraries,
  readDescription,
  docReference,
  canonicalSignature,
  operatorOf,
  runner,
  explorer,
});
