/** A TextMate grammar for Dale. */
import type { Grammar } from '../../model/adapter.ts';
import {
  CORE_FORMS,
  DEFINITION_KINDS,
  INFERRED_TYPE,
  LINKAGES,
  LOOP_EXITS,
  OPERATORS,
  PRIMITIVE_TYPES,
  TOP_LEVEL_FORMS,
  TYPE_CONSTRUCTORS,
} from './forms/vocabulary.ts';

/** These are macros of the standard library, but they are coloured as keywords. */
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
// Word boundaries. `\b` does not work, because a symbol may hold nearly any character.
const START = '(?<![^\\s()])';
const END = '(?![^\\s();"])';

const REGEX_SYNTAX = /[$*+^|.\\]/g;

/** Returns a pattern that matches any word of the sets. */
function oneOf(...sets: Iterable<string>[]): string {
  const words = sets.flatMap((set) => [...set]);
  const escaped = words.map((word) => word.replace(REGEX_SYNTAX, '\\$&'));
  return `(?:${escaped.join('|')})`;
}

/** The start of `Point`, `(Vector T)` or `(uq T)`. */
const USER_TYPE = '[A-Z][a-z]|\\((?:uq )?[A-Z]';
const PRIMITIVE_TYPE = oneOf(PRIMITIVE_TYPES, [INFERRED_TYPE]);
const BUILT_IN_TYPE = `(?:${PRIMITIVE_TYPE}|\\(${oneOf(TYPE_CONSTRUCTORS)})${END}`;
/** The start of a type. A name before one is being declared, not called. */
const TYPE = `(?:${USER_TYPE}|${BUILT_IN_TYPE})`;

/** Matches `pattern` as the first word of a list. */
function head(pattern: string, scope: string): object {
  return { match: `(?<=\\()${pattern}${END}`, name: `${scope}.dale` };
}

/** Matches `pattern` as a whole word anywhere. */
function word(pattern: string, scope: string): object {
  return { match: `${START}${pattern}${END}`, name: `${scope}.dale` };
}

/** Matches `(keyword name`, and gives the name `scope`. */
function declaration(keywords: string, scope: string, lookahead = ''): object {
  return {
    match: `(?<=\\()(${keywords})[ \\t]+(${SYMBOL})${END}${lookahead}`,
    captures: { 1: { name: 'keyword.other.dale' }, 2: { name: `${scope}.dale` } },
  };
}

/** No rule tracks the nesting of lists, so the cost of a line does not depend on its depth. */
export const grammar: Grammar = {
  name: 'dale',
  scopeName: 'source.dale',
  patterns: [
    { match: `${START}#\\\\(?:[;"()]|${SYMBOL})`, name: 'constant.character.dale' },
    { match: ';.*', name: 'comment.line.semicolon.dale' },
    { include: '#comment' },
    { begin: '"', end: '"', name: 'string.quoted.double.dale', patterns: [{ include: '#escape' }] },
    declaration('def', 'entity.name.type', '(?=[ \\t]+\\(struct\\s)'),
    declaration('def', 'variable.other', '(?=[ \\t]+\\(var\\s)'),
    declaration('def|def-concept-macro', 'entity.name.function'),
    declaration('def-concept|def-enum|def-bitset-enum|def-variant', 'entity.name.type'),
    declaration('module|import|namespace|using-namespace', 'entity.name.namespace'),
    {
      // The first parameter of a macro is not a call.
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
    word(PRIMITIVE_TYPE, 'support.type'),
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
