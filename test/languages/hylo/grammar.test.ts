import { createHighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';

const shiki = await createHighlighterCore({
  langs: [structuredClone(hylo.grammar)],
  themes: [],
  engine: createJavaScriptRegexEngine(),
});

/** The innermost scope at the last occurrence of `part`. */
function scopeOf(line, part) {
  const at = line.lastIndexOf(part);
  const { tokens } = shiki.getLanguage('hylo').tokenizeLine(line, null);
  return tokens
    .find(({ startIndex, endIndex }) => startIndex <= at && at < endIndex)
    .scopes.at(-1)
    .replace(/\.?hylo$/, '');
}

it.each([
  ['public fun greet(_ name: inout String)', 'greet', 'entity.name.function'],
  ['public fun greet(_ name: inout String)', 'inout', 'storage.modifier'],
  ['public fun greet(_ name: inout String)', 'String', 'entity.name.type'],
  ['fun infix+= (_ other: Self)', '+=', 'entity.name.function'],
  ['a.contains(where: f)', 'where', 'source'],
  ['fun bill(for order: Order)', 'for', 'source'],
  ['for let x in xs {}', 'for', 'keyword.control'],
  ['let x1 = 0x1F', '1F', 'constant.numeric'],
  ['let x1 = y', '1', 'source'],
  ['print("a ${n + 1} if")', '1', 'constant.numeric'],
  ['print("a ${n + 1} if")', 'if', 'string.quoted.double'],
  ['/* a /* b */ c */ let', 'c', 'comment.block'],
  ['/* a /* b */ c */ let', 'let', 'storage.type'],
  ['given Int is P', 'given', 'storage.modifier'],
  ['let given = module', 'given', 'source'],
])('in %j, colours %j as %s', (line, part, scope) => expect(scopeOf(line, part)).toBe(scope));
