import type { ThemeRegistration } from 'shiki/core';

/** The scopes that each CSS class stands for. The empty class takes a broader rule back. */
const SCOPES = {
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
  s: ['string', 'markup.inline.raw', 'markup.underline.link', 'storage.type.string'],
  c: [
    'comment',
    'punctuation.definition.comment',
    'markup.quote',
    'meta.diff.header',
    'meta.diff.range',
  ],
  n: [
    'constant.numeric',
    'constant.language',
    'constant.character',
    'constant.other.symbol',
    'support.constant',
    'storage.type.number',
    'keyword.other.unit',
  ],
  t: [
    'entity.name.type',
    'entity.name.class',
    'entity.name.struct',
    'entity.name.namespace',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
  ],
  f: [
    'entity.name.function',
    'entity.name.command',
    'support.function',
    'meta.function-call.generic',
    'variable.function',
  ],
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
  p: [
    'entity.name.tag',
    'entity.name.section',
    'entity.other.attribute-name',
    'support.type.property-name',
    'variable.other.key',
  ],
  i: ['markup.inserted'],
  r: ['markup.deleted'],
  '': [
    'keyword.operator',
    'meta.embedded',
    'meta.interpolation',
    'meta.template.expression',
    'string.unquoted.argument',
  ],
};

/** Shiki wants colours, so each class has a made-up one. Stylesheets supply the real ones. */
const RULES = Object.entries(SCOPES).map(([name, scope], index) => ({
  name,
  scope,
  colour: `#${100001 + index}`,
}));
const PLAIN = '#100000';

export const THEME = {
  name: 'langtour',
  fg: PLAIN,
  bg: PLAIN,
  settings: RULES.map(({ scope, colour }) => ({ scope, settings: { foreground: colour } })),
} satisfies ThemeRegistration;

export function classOfColour(colour: string | undefined): string {
  return RULES.find((rule) => rule.colour === colour)?.name ?? '';
}
