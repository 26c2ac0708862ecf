import type { LanguageAdapter } from '../../model/adapter.ts';
import { detectDialect } from './dialect.ts';
import { docReference } from './doc-comment.ts';
import { UNNAMED_SUBSCRIPT } from './functions.ts';
import { grammar } from './grammar.ts';
import { findLibraries, modules, runner } from './modules.ts';
import { parse } from './parse.ts';
import { canonicalSignature, labelledName } from './signature.ts';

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
  modules,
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
  },
  importLine: (module) => `import ${module.join('.')}`,
  findLibraries,
  docReference,
  canonicalSignature,
  operatorOf: (name) =>
    name === UNNAMED_SUBSCRIPT ? '[]' : /^(?:in|pre|post)fix([^\p{L}\p{N}_]+)$/u.exec(name)?.[1],
  labelledName,
  runner,
  explorer: { language: 'hylo', compiler: 'hylotrunk' },
};
