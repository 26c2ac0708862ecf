import { parse } from './parse.mjs';

/** @type {import('langtour').LanguageAdapter} */
export default {
  id: 'tally',
  name: 'Tally',
  extensions: ['.tally'],
  lineComment: '#',
  grammar: {
    name: 'tally',
    scopeName: 'source.tally',
    patterns: [
      { name: 'comment.line.tally', match: '#.*' },
      { name: 'keyword.other.tally', match: '\\b(?:use|pub|proc|let|var)\\b' },
      { name: 'constant.numeric.tally', match: '\\b\\d+\\b' },
    ],
  },
  parse,
  modules: (files) => files.map(({ path }) => ({
    path: [path.slice(path.lastIndexOf('/') + 1, -'.tally'.length)],
    kind: 'module',
    files: [path],
  })),
  rules: { importsPassOn: false },
  importLine: ([module]) => `use ${module}`,
};
