import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Decoration, linkDecoration, STRENGTH } from '../../src/highlight/decoration.ts';
import { createHighlighter } from '../../src/highlight/highlighter.ts';
import { BUILT_IN } from '../../src/languages/built-in.ts';
import { createLanguages } from '../../src/model/languages.ts';
import { parseHtml } from './fragment.ts';

const languages = createLanguages(BUILT_IN);
const highlighter = createHighlighter(languages);
await highlighter.load(['mojo', 'val', 'dale', 'JSON', 'pycon', 'no-such-language', 'constructor']);

const highlight = (code: string, language: string | undefined, decorations?: Decoration[]) =>
  highlighter.inline(code, language, decorations).toString();
const span = (start: number, end: number) => ({ start, end });

describe('colours', () => {
  it('are short classes, and plain runs have no element', () => {
    expect(highlight('var x = f("a", 1) # note', 'mojo')).toBe(
      '<span class="k">var</span> x = <span class="f">f</span>(<span class="s">"a"</span>, ' +
        '<span class="n">1</span>) <span class="c"># note</span>',
    );
  });

  it("come from an adapter's own grammar under any of its labels, or from any of Shiki's", () => {
    const keywords = parseHtml(highlight('public fun main() {}', 'hylo')).texts('.k');
    expect(keywords.join(' ')).toContain('fun');
    expect(parseHtml(highlight('{"a": 1}', 'json')).texts('.n')).toEqual(['1']);
    expect(parseHtml(highlight('f(1)', 'pycon')).texts('.n')).toEqual(['1']);
  });

  it.each(['no-such-language', 'constructor', undefined])(
    'are absent for the language %s',
    (language) => {
      expect(highlight('if a < b && "c"', language)).toBe('if a &lt; b &amp;&amp; "c"');
    },
  );

  it('of a line depend on the lines above it, not on where it was seen before', () => {
    expect(parseHtml(highlight('x = 1\nreturn 2', 'mojo')).texts('.k')).toEqual(['return']);
    expect(parseHtml(highlight('x = """\nreturn 2', 'mojo')).texts('.k')).toEqual([]);
    expect(parseHtml(highlight('x = 1\nreturn 2', 'mojo')).texts('.k')).toEqual(['return']);
  });

  it('do not depend on which other languages are loaded', async () => {
    const markdown = '```json\n{"a": 1}\n```';
    await highlighter.load(['markdown']);
    expect(parseHtml(highlight(markdown, 'markdown')).texts('.n')).toEqual([]);
  });

  it('do not depend on what was highlighted before', async () => {
    const line = fc.constantFrom(
      '/* a',
      'b */',
      'fun f(x: Int) {',
      '}',
      'let s = """',
      '"""',
      'print("${x',
      '',
      '// c',
      'x + 1',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 8 }), async (lines) => {
        const fresh = createHighlighter(languages);
        await fresh.load(['hylo']);
        const code = lines.join('\n');
        expect(highlight(code, 'hylo')).toBe(fresh.inline(code, 'hylo').toString());
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it('skip a very long line, and resume after it', () => {
    const { texts, text } = parseHtml(highlight(`${'f(1, '.repeat(50_000)}\nreturn`, 'mojo'));
    expect(texts('span')).toEqual(['return']);
    expect(text).toHaveLength(250_007);
  });

  it('stop where brackets nest too deep', () => {
    const colouredCalls = parseHtml(highlight('f(\n'.repeat(20_000), 'mojo')).texts('.f');
    expect(colouredCalls.length).toBeLessThan(200);
  });
});

describe('decorations', () => {
  it('give a link that is one token the class of that token', () => {
    expect(
      highlight('f(1)', 'mojo', [linkDecoration(span(0, 1), { href: '/f?a&"', card: 'c' })]),
    ).toBe('<a class="f" href="/f?a&amp;&quot;" data-card="c">f</a>(<span class="n">1</span>)');
  });

  it('cut the weaker of two that overlap in part', () => {
    const mark: Decoration = { span: span(0, 4), tag: 'mark', strength: STRENGTH.highlight };
    expect(highlight('ab cde', undefined, [mark, linkDecoration(span(3, 6), { href: '/' })])).toBe(
      '<mark>ab </mark><a href="/"><mark>c</mark>de</a>',
    );
  });

  it('keep the text, and cover exactly their spans', async () => {
    const code = 'def f(a):\n    return "<&>" + g(a, 1) # é🔥\n';
    const splitsEmoji = (at: number) => /[\uDC00-\uDFFF]/.test(code.charAt(at));
    const offset = fc.nat(code.length).filter((at) => !splitsEmoji(at));
    await fc.assert(
      fc.property(fc.array(fc.tuple(offset, offset, fc.nat(3)), { maxLength: 8 }), (triples) => {
        const decorations = triples.map(([a, b, strength], index): Decoration => ({
          span: span(Math.min(a, b), Math.max(a, b)),
          tag: 'span',
          strength,
          attributes: { [`data-${index}`]: '' },
        }));
        const { text, texts } = parseHtml(highlight(code, 'mojo', decorations));
        expect(text).toBe(code);
        decorations.forEach(({ span: { start, end } }, index) =>
          expect(texts(`[data-${index}]`).join('')).toBe(code.slice(start, end)),
        );
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});
