/**
 * Maps TextMate scopes to a few CSS classes. Shiki's themes can only give colours, so each class
 * has a placeholder colour, which is mapped back to the class. Stylesheets set the real colours.
 */
import type { ThemeRegistration } from 'shiki/core';

/** The classes are one letter long because a site has one for nearly every token. */
const SCOPES_BY_CLASS = {
  // Keywords
  k: [
    'keyword',
    'storage',
    'variable.language',
    'variable.parameter.function.language.special',
    'markup.heading',
    'markup.bold',
    'keyword.operator.word',
    'keyword.operator.wordlike',
    'keyword.operator.new',
    'keyword.operator.expression',
    'keyword.operator.sizeof',
    'keyword.operator.cast',
    'keyword.operator.logical.python',
    'keyword.operator.logical.mojo',
    'punctuation.definition.directive',
    'punctuation.definition.keyword',
  ],
  // Strings
  s: ['string', 'markup.inline.raw', 'markup.underline.link', 'storage.type.string'],
  // Comments
  c: [
    'comment',
    'punctuation.definition.comment',
    'markup.quote',
    'meta.diff.header',
    'meta.diff.range',
  ],
  // Numbers and other constants
  n: [
    'constant.numeric',
    'constant.language',
    'constant.character',
    'constant.other.symbol',
    'support.constant',
    'storage.type.number',
    'keyword.other.unit',
  ],
  // Types
  t: [
    'entity.name.type',
    'entity.name.class',
    'entity.name.struct',
    'entity.name.namespace',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
  ],
  // Functions
  f: [
    'entity.name.function',
    'entity.name.command',
    'support.function',
    'meta.function-call.generic',
    'variable.function',
  ],
  // Decorators, macros and escapes
  d: [
    'entity.name.function.decorator',
    'entity.name.function.macro',
    'entity.name.function.preprocessor',
    'support.function.macro',
    'punctuation.definition.decorator',
    'punctuation.definition.attribute',
    'storage.modifier.attribute',
    'storage.type.annotation',
    'meta.function.decorator support.type',
    'meta.attribute.rust',
    'constant.character.escape',
    'constant.character.format',
    'punctuation.section.embedded',
    'punctuation.section.interpolation',
    'punctuation.definition.template-expression',
  ],
  // Properties, keys and tags
  p: [
    'entity.name.tag',
    'entity.name.section',
    'entity.other.attribute-name',
    'support.type.property-name',
    'variable.other.key',
  ],
  // Inserted lines of a diff
  i: ['markup.inserted'],
  // Removed lines of a diff
  r: ['markup.deleted'],
  // No class. These are exceptions to the broader scopes above.
  '': [
    'keyword.operator',
    'meta.embedded',
    'meta.interpolation',
    'meta.template.expression',
    'string.unquoted.argument',
  ],
};

/** Any six digits make a valid hexadecimal colour. */
function placeholderColour(index: number): string {
  return `#${100_000 + index}`;
}

const PLAIN = placeholderColour(0);
const RULES = Object.entries(SCOPES_BY_CLASS).map(([className, scope], index) => ({
  className,
  scope,
  colour: placeholderColour(index + 1),
}));

export const THEME = {
  name: 'langtour',
  fg: PLAIN,
  bg: PLAIN,
  settings: RULES.map(({ scope, colour }) => ({ scope, settings: { foreground: colour } })),
} satisfies ThemeRegistration;

/** Returns the CSS class for a placeholder colour. It is empty for plain text. */
export function classOfColour(colour: string | undefined): string {
  return RULES.find((rule) => rule.colour === colour)?.className ?? '';
}
