/** A TextMate grammar for both dialects of Hylo. */
import type { Grammar } from '../../model/adapter.ts';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const OPERATOR_CHARACTER = '[-<>=+*/%&|!?^~]';
const OPERATOR_NAME = String.raw`(?:in|pre|post)fix(?:${OPERATOR_CHARACTER}+|\.\.[.<])`;

function rule(scope: string, match: string): object {
  return { name: `${scope}.hylo`, match };
}

/** Matches keywords, except as a label or after a dot, where they are plain names. */
function keywords(scope: string, words: string, followedBy = String.raw`\b(?!:)`): object {
  return rule(scope, String.raw`(?<![.\w])(?:${words.replaceAll(' ', '|')})${followedBy}`);
}

/** Matches one of the keywords and the name that it declares, which gets `scope`. */
function declaration(words: string, name: string, scope: string): object {
  const captures = { 1: { name: 'storage.type.hylo' }, 2: { name: `${scope}.hylo` } };
  return { match: String.raw`\b(${words.replaceAll(' ', '|')})[ \t]+(${name})`, captures };
}

function string(quote: string, end: string): object {
  const delimiter = { 0: { name: 'punctuation.definition.template-expression.hylo' } };
  const interpolation = {
    name: 'meta.embedded.line.hylo',
    begin: String.raw`\$\{(?=[^{}$]*\})`,
    end: String.raw`\}|$`,
    beginCaptures: delimiter,
    endCaptures: delimiter,
    patterns: [{ include: '$self' }],
  };
  const escape = rule('constant.character.escape', String.raw`\\.`);
  return {
    name: 'string.quoted.double.hylo',
    begin: quote,
    end,
    patterns: [escape, interpolation],
  };
}

/** There are few rules and none looks far ahead, which keeps a JavaScript regex engine fast. */
export const grammar: Grammar = {
  name: 'hylo',
  scopeName: 'source.hylo',
  patterns: [
    rule('comment.line.double-slash', '//.*'),
    { include: '#comment' },
    string('"""', '"""'),
    string('"', '"|$'),
    // A label before a parameter's name has no colour, even if it is a keyword.
    { match: String.raw`(?<=\(|, )(?:for|in|where|if|while|do|as)(?= +\w+:)` },
    declaration('fun subscript property', `${OPERATOR_NAME}|${NAME}`, 'entity.name.function'),
    declaration('type typealias trait struct enum namespace import', NAME, 'entity.name.type'),
    keywords(
      'keyword.control',
      'if else match for in while do break continue return yield where try catch spawn as is',
    ),
    keywords(
      'storage.type',
      'let var fun init subscript property typealias trait extension conformance import operator',
    ),
    keywords(
      'storage.modifier',
      'public private internal static inout sink set yielded any some remote ' +
        'infix prefix postfix',
    ),
    // These are ordinary names in one of the dialects.
    keywords(
      'storage.modifier',
      'memberwise module indirect given refines case lazy auto',
      String.raw`(?= +(?:[\w.{(]|<\w|->))`,
    ),
    keywords('constant.language', 'true false'),
    keywords('variable.language', 'self Self'),
    rule('entity.other.attribute-name', `[@#]${NAME}`),
    rule(
      'constant.numeric',
      String.raw`0[xob][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?`,
    ),
    rule('entity.name.type', String.raw`\p{Lu}[\p{L}\p{N}_]*`),
    // Consumes any other name whole, so that no rule matches inside it, and colours a callee.
    {
      match: `(${NAME})(?=\\()|${NAME}|\`[^\`]{1,256}\``,
      captures: { 1: { name: 'entity.name.function.hylo' } },
    },
    rule('keyword.operator', String.raw`\.\.[.<]|${OPERATOR_CHARACTER}+`),
  ],
  repository: {
    comment: {
      name: 'comment.block.hylo',
      begin: String.raw`/\*`,
      end: String.raw`\*/`,
      patterns: [{ include: '#comment' }],
    },
  },
};
