/**
 * The repair of invalid MDX depends on the wording of Sätteri's error messages. If a test here
 * fails after an upgrade of Sätteri, update the patterns in src/markdown/parse/satteri.ts.
 */
import { mdxToJs } from 'satteri';
import { describe, expect, test } from 'vitest';
import { type MdxError, parseMdx, readMdxError } from '../../src/markdown/parse/satteri.ts';
import { renderMdx } from './rendering.ts';

function errorOf(text: string): MdxError | undefined {
  const result = parseMdx(text);
  return 'error' in result ? result.error : undefined;
}

const NO_KIND = { unclosedTag: undefined, inExpression: false, inStatement: false };

describe("Sätteri's message is understood for", () => {
  test('a tag that is open at the end of the page', () => {
    expect(errorOf('a\n\n<div>\n\nend')).toEqual({
      ...NO_KIND,
      offset: 3,
      reason: 'expected a closing tag for `<div>`',
      unclosedTag: 'div',
    });
  });

  test('a tag that is open at the end of its paragraph', () => {
    expect(errorOf('a <b> c')).toEqual({
      ...NO_KIND,
      offset: 2,
      reason: 'expected a closing tag for `<b>` before the end of `paragraph`',
      unclosedTag: 'b',
    });
  });

  test('a tag that is open when its parent closes', () => {
    expect(errorOf('<div>\n<b>\n</div>')).toEqual({
      ...NO_KIND,
      offset: 10,
      reason: 'unexpected closing tag `</div>`, expected corresponding closing tag for `<b>`',
      unclosedTag: 'b',
    });
  });

  test('a closing tag with no opening tag', () => {
    expect(errorOf('a </b>')).toEqual({
      ...NO_KIND,
      offset: 2,
      reason: 'unexpected closing tag `</b>`, expected an open tag first',
    });
  });

  test('a `<` that starts no tag', () => {
    expect(errorOf('é <2')).toEqual({
      ...NO_KIND,
      offset: 2,
      reason: 'unexpected character after `<`, expected a valid JSX tag',
    });
  });

  test('an expression that is not JavaScript', () => {
    expect(errorOf('{a b}')).toEqual({
      ...NO_KIND,
      offset: 3,
      reason: expect.stringMatching(/^could not parse expression: [^:]+$/),
      inExpression: true,
    });
  });

  test('an expression that never ends', () => {
    expect(errorOf('a {b')).toEqual({
      ...NO_KIND,
      offset: 2,
      reason:
        'unexpected end of file in expression, expected a corresponding closing brace for `{`',
      inExpression: true,
    });
  });

  test("a statement that is not JavaScript, which only Sätteri's compiler checks", () => {
    const text = 'import from from from';
    expect(errorOf(text)).toBeUndefined();

    let message = '';
    try {
      mdxToJs(text);
    } catch (error) {
      message = (error as Error).message;
    }
    expect(readMdxError(message, text)).toMatchObject({ ...NO_KIND, inStatement: true });
  });
});

describe('a repair masks the cause of the error, not the nearest `<`:', () => {
  test('the tag that was left open', () => {
    expect(renderMdx('<div>\n<hr>\n</div>')).toMatchObject({
      html: '<div><hr></div>',
      reported: [],
    });
  });

  test('the brace of an invalid expression', () => {
    expect(renderMdx('a {b < c d}')).toMatchObject({
      html: '<p>a {b &lt; c d}</p>',
      reported: ['1:3 syntax'],
    });
  });
});
