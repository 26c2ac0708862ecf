import * as fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { asHtml, attribute, html, joinHtml } from '../../src/model/html.ts';

describe('the html tag', () => {
  it('escapes text, and inserts HTML as it is', () => {
    const inner = html`<b>${'<i>'}</b>`;
    expect(String(html`<p title="${'"&'}">${inner}</p>`)).toBe(
      '<p title="&quot;&amp;"><b>&lt;i&gt;</b></p>',
    );
  });

  it('concatenates lists, shows numbers and leaves out false and undefined', () => {
    expect(String(html`${['<', [html`<br>`, 0]]}${false}${undefined}`)).toBe('&lt;<br>0');
  });

  it("drops the template's own indented line breaks, but not those of its values", () => {
    const markup = html`
      <pre>
        ${'a\n  b'}
      </pre>\n`;
    expect(String(markup)).toBe('<pre>a\n  b</pre>\n');
  });

  it('writes an attribute with a value, without one, or not at all', () => {
    const attributes = [
      attribute('a', '<'),
      attribute('b', ''),
      attribute('c', true),
      attribute('d', false),
      attribute('e', undefined),
    ];
    expect(String(joinHtml(attributes))).toBe(' a="&lt;" b="" c');
  });

  it('escapes the separator of a list too', () => {
    expect(String(joinHtml(['<', html`<br>`], ' & '))).toBe('&lt; &amp; <br>');
  });

  it('takes back HTML that was stored as a string', () => {
    const stored = structuredClone(html`<b>${'&'}</b>`.toString());
    expect(String(html`<p>${asHtml(stored)}</p>`)).toBe('<p><b>&amp;</b></p>');
  });

  it('gives a parser back any text, in content and in an attribute', () => {
    const unit = fc.constantFrom('<', '>', '&', '"', "'", 'amp;', '</p>', '<!--', '\n ', 'é');
    const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const { children } = parseDocument(String(html`<p title="${text}">${text}</p>`));
      expect(children).toMatchObject([{ attribs: { title: text }, children: [{ data: text }] }]);
    });
    fc.assert(property, { seed: 1 });
  });
});
