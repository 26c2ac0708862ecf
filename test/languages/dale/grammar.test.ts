import { createHighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { expect, it } from 'vitest';
import { grammar } from '../../../src/languages/dale/grammar.ts';

const shiki = await createHighlighterCore({
  langs: [grammar],
  themes: [],
  engine: createJavaScriptRegexEngine(),
});

/** Each scoped token of a line, with the first two parts of its scope. */
function scopes(line) {
  const { tokens } = shiki.getLanguage('dale').tokenizeLine(line, null);
  return tokens
    .filter((token) => token.scopes.length > 1)
    .map((token) => {
      const text = line.slice(token.startIndex, token.endIndex);
      const scope = token.scopes.at(-1).split('.').slice(0, 2).join('.');
      return `${text} ${scope}`;
    });
}

it('colours the parts of a definition', () => {
  expect(scopes('(def if-any (fn extern-c int ((n Point)) (@:@ n x2) -1))')).toEqual([
    'def keyword.other',
    'if-any entity.name',
    'fn storage.type',
    'extern-c storage.modifier',
    'int support.type',
    'Point entity.name',
    '@:@ keyword.control',
    '-1 constant.numeric',
  ]);
});

it('does not take a character for the start of a string or a comment', () => {
  expect(scopes('(f #\\" #\\; x) ; end')).toEqual([
    'f entity.name',
    '#\\" constant.character',
    '#\\; constant.character',
    '; end comment.line',
  ]);
});

it('ends a nested block comment at its own marker', () => {
  expect(scopes('#| #| |# 1 |# 2').filter((token) => !token.endsWith('comment.block'))).toEqual([
    '2 constant.numeric',
  ]);
});

it('colours the head of a call, but not a name that is being declared', () => {
  expect(
    scopes('(let ((near (p T)) (far \\ (scale near))))').filter((token) =>
      token.endsWith('entity.name'),
    ),
  ).toEqual(['scale entity.name']);
});

it("leaves a macro's parameters plain, and colours the head of its template", () => {
  expect(scopes('(macro intern (a b) (qq if a b))')).toEqual([
    'macro storage.type',
    'intern storage.modifier',
    'qq keyword.control',
    'if keyword.control',
  ]);
});
