import type { Grammar } from '../../model/adapter.ts';
import {
  CORE_FORMS,
  DEFINITION_KINDS,
  LINKAGES,
  LOOP_EXITS,
  OPERATORS,
  PRIMITIVE_TYPES,
  TOP_LEVEL_FORMS,
  TYPE_CONSTRUCTORS,
} from './vocabulary.ts';

/** From the standard library, but read as syntax. */
const CONTROL_MACROS = [
  'let',
  'for',
  'while',
  'cond',
  'and',
  'or',
  'qq',
  'uq',
  'uql',
  'uq-nc',
  'uql-nc',
];

const SYMBOL = '[^\\s();"]+';
const START = '(?<![^\\s()])';
const END = '(?![^\\s();"])';

function oneOf(...sets: Iterable<string>[]): string {
  return `(?:${sets
    .flatMap((set) => [...set])
    .map((word) => word.replace(/[$*+^|.\\]/g, '\\$&'))
    .join('|')})`;
}

/** The start of a type. A name before one is being declared, not called. */
const TYPE = `(?:[A-Z][a-z]|\\((?:uq )?[A-Z]|(?:${oneOf(PRIMITIVE_TYPES, ['\\'])}|\\(${oneOf(TYPE_CONSTRUCTORS)})${END})`;

/** The first word of a list. */
function head(words: string, name: string): object {
  return { match: `(?<=\\()${words}${END}`, name: `${name}.dale` };
}

function word(words: string, name: string): object {
  return { match: `${START}${words}${END}`, name: `${name}.dale` };
}

/** `(keyword name`, where the name is followed by `ahead`. */
function naming(keywords: string, name: string, ahead = ''): object {
  return {
    match: `(?<=\\()(${keywords})[ \\t]+(${SYMBOL})${END}${ahead}`,
    captures: { 1: { name: 'keyword.other.dale' }, 2: { name: `${name}.dale` } },
  };
}

/** Flat on purpose: no rule follows the parentheses, so the cost of a line does not depend on its depth. */
export const grammar: Grammar = {
  name: 'dale',
  scopeName: 'source.dale',
  patterns: [
    { match: `${START}#\\\\(?:[;"()]|${SYMBOL})`, name: 'constant.character.dale' },
    { match: ';.*', name: 'comment.line.semicolon.dale' },
    { include: '#comment' },
    { begin: '"', end: '"', name: 'string.quoted.double.dale', patterns: [{ include: '#escape' }] },
    naming('def', 'entity.name.type', '(?=[ \\t]+\\(struct\\s)'),
    naming('def', 'variable.other', '(?=[ \\t]+\\(var\\s)'),
    naming('def|def-concept-macro', 'entity.name.function'),
    naming('def-concept|def-enum|def-bitset-enum|def-variant', 'entity.name.type'),
    naming('module|import|namespace|using-namespace', 'entity.name.namespace'),
    {
      // The first parameter of a macro is no call.
      match: `(?<=\\()(macro)[ \\t]+(intern|extern)[ \\t]+\\((?!void\\))${SYMBOL}`,
      captures: { 1: { name: 'storage.type.dale' }, 2: { name: 'storage.modifier.dale' } },
    },
    {
      match: `(?<=qq )${oneOf(TOP_LEVEL_FORMS, CORE_FORMS, CONTROL_MACROS)}${END}`,
      name: 'keyword.control.dale',
    },
    head(oneOf(DEFINITION_KINDS, TYPE_CONSTRUCTORS, ['attr']), 'storage.type'),
    head(oneOf(TOP_LEVEL_FORMS, CORE_FORMS, LOOP_EXITS, CONTROL_MACROS), 'keyword.control'),
    head(oneOf(OPERATORS), 'keyword.operator'),
    word(oneOf(LINKAGES, ['cto', 'inline']), 'storage.modifier'),
    word(oneOf(PRIMITIVE_TYPES, ['\\']), 'support.type'),
    word('(?:true|false)', 'constant.language'),
    word('-?(?:0x[0-9a-fA-F]+|[0-9]+(?:\\.[0-9]*)?)', 'constant.numeric'),
    word('[A-Z][a-z][^\\s();"]*', 'entity.name.type'),
    head(`${SYMBOL}(?![ \\t]+${TYPE})`, 'entity.name.function'),
  ],
  repository: {
    escape: { match: '\\\\.', name: 'constant.character.escape.dale' },
    comment: {
      begin: '#\\|',
      end: '\\|#',
      name: 'comment.block.dale',
      patterns: [{ include: '#comment' }],
    },
  },
};
