import type { LanguageAdapter } from '../../model/adapter.ts';
import { checks } from './check-rules.ts';
import { canonicalSignature } from './forms/signature.ts';
import { STANDARD_MODULES } from './forms/vocabulary.ts';
import { grammar } from './grammar.ts';
import { findLibraries, layOutModules } from './modules.ts';
import { parse } from './parse.ts';
import { runner } from './runner.ts';

export const dale: LanguageAdapter = {
  id: 'dale',
  name: 'Dale',
  aliases: ['dt'],
  extensions: ['.dt'],
  lineComment: ';',
  grammar,
  parse,
  modules: layOutModules,
  rules: {
    importsPassOn: true,
    selectionKeepsImports: true,
    mergesOverloads: true,
    primitiveLiterals: true,
    knownModules: [...STANDARD_MODULES],
    checks,
  },
  // The whole module is imported, because a selective import can name neither what a macro
  // generates nor what its expansion needs.
  importLine: (module) => `(import ${module.join('.')})`,
  findLibraries,
  canonicalSignature,
  runner,
};
