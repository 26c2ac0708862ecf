import type { LanguageAdapter } from '../../model/adapter.ts';
import { canonicalSignature } from './canonical-signature.ts';
import { checks } from './check-rules.ts';
import { detectDialect } from './dialect.ts';
import { docReference } from './doc-comments/references.ts';
import { explorer } from './explorer.ts';
import { grammar } from './grammar.ts';
import { findLibraries, layOutModules } from './modules.ts';
import { parse } from './parse.ts';
import { runner } from './runner.ts';
import { labelledName, operatorOf, UNNAMED_SUBSCRIPT } from './symbol-names.ts';

/** Hylo in both of its dialects, also under its former name, Val. */
export const hylo: LanguageAdapter = {
  id: 'hylo',
  name: 'Hylo',
  aliases: ['val'],
  extensions: ['.hylo', '.val'],
  lineComment: '//',
  grammar,
  parse,
  detectDialect,
  modules: layOutModules,
  rules: {
    importsPassOn: false,
    qualifiedAccess: true,
    mergesOverloads: true,
    implicitReceiver: true,
    selfType: 'Self',
    knownModules: ['Hylo', 'Builtin'],
    protocol: { subscript: UNNAMED_SUBSCRIPT, element: 'Element' },
    mutationMark: '&',
    singleEntry: true,
    checks,
  },
  importLine: (module) => `import ${module.join('.')}`,
  findLibraries,
  docReference,
  canonicalSignature,
  operatorOf,
  labelledName,
  runner,
  explorer,
};
