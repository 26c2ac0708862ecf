import * as fc from 'fast-check';
import { HtmlValidate } from 'html-validate';
import { expect, test } from 'vitest';
import { render } from './rendering.ts';

/** Fragments that random texts are made of. One that is listed twice is drawn twice as often. */
const PIECES = [
  '\n',
  '\n',
  '\n\n',
  '\n\n',
  ' ',
  '\t',
  '    ',
  '> ',
  '- ',
  '1. ',
  '# ',
  '## ',
  'word',
  'é😀',
  '*',
  '**',
  '`',
  '```',
  '```a',
  '~~~',
  '$',
  '$$',
  '\\',
  '[',
  ']',
  '](x)',
  '![',
  '[^a]',
  '[^a]: ',
  '|a|b|\n|-|-|\n',
  ':::',
  ':::note',
  ':::tip[',
  '{',
  '}',
  '{#id}',
  '<',
  '>',
  '<div>',
  '</div>',
  '<b>',
  '</b>',
  '<br>',
  '<!--',
  '-->',
  '<Tabs>',
  '</Tabs>',
  '<TabItem label="a">',
  '</TabItem>',
  '<Own />',
  '{% raw %}',
  '{% comment %}',
  '{% endcomment %}',
  '{% hint %}',
  '{% endhint %}',
  '{{< a >}}',
  '---',
  '\uFDD0',
  'import A from "a"',
  '<script>',
  '<a href="javascript:x">',
  '](javascript:x)',
  '!!! tip',
  '!!! warning "',
  '???+ note "T"\n    ',
  '=== "C"',
  '=== "Long"\n\n    ',
  '"',
  '/// note | ',
  '\n///\n',
  '```admonish tip',
  '::: a.b',
  '::: code-group',
  '][a.b]',
  '{: .note }',
  '{ .a #b }',
  '{:toc}',
  '[[toc]]',
  '*[word]: ',
  '\n: ',
  '\\\\(',
  '\\\\)',
  '\\[',
  '\\]',
  '{{ a }}',
  '{{#title a}}',
  '{{</* a */>}}',
  ':tada:',
  ':material-a:',
  ':badge[a]',
  '++a+b++',
  '==',
  '：**字',
  '<div markdown>',
  '<a href=a/b>',
  '<title>',
  '<sub>',
  '</sub>',
  '<b onclick="a">',
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));
const generators = fc
  .constantFrom(undefined, 'mkdocs', 'mkdocs', 'vitepress', 'mdbook', 'jekyll')
  .map((id) => id && { id, name: id, folder: '.', extensions: ['arithmatex', 'callouts'] });
const settings = { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) };

async function validationErrors(validator: HtmlValidate, html: string): Promise<string[]> {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ message }) => message));
}

test('any text is read and rendered, with positions in range, code as written and no mask left', async () => {
  await fc.assert(
    fc.property(texts, fc.constantFrom('md', 'mdx'), generators, (text, format, generator) => {
      const { document, problems, whole } = render(text, { format, generator });
      for (const { span } of [...document.problems, ...problems, ...document.blocks]) {
        expect(span.start).toBeGreaterThanOrEqual(0);
        expect(span.start).toBeLessThanOrEqual(text.length);
      }
      for (const { code } of document.blocks) {
        for (const { at, from, length } of code.segments) {
          expect(code.text.slice(at, at + length)).toBe(text.slice(from, from + length));
        }
      }
      const maskCharacter = text.includes('\uFDD0')
        ? /[\uFDD1-\uFDDA]/
        : /[\uFDD0-\uFDDA\uE000-\uEFFF]/;
      expect(whole).not.toMatch(maskCharacter);
      expect(whole).not.toContain('href="javascript');
    }),
    settings,
  );
});

test('untrusted text gives valid HTML with only harmless tags of its own', async () => {
  const validator = new HtmlValidate({
    extends: ['html-validate:standard'],
    rules: { 'valid-id': 'off' },
  });
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { whole } = render(text, { trusted: false });
      expect(whole).not.toMatch(/<(?:script|title|Own)>|<b |href="javascript/);
      expect(await validationErrors(validator, whole)).toEqual([]);
    }),
    { ...settings, numRuns: settings.numRuns / 5 },
  );
});

test('blocks and paragraphs that an author mixes give valid HTML', async () => {
  const validator = new HtmlValidate({ extends: ['html-validate:standard'] });
  const page = `<p>\n  Text\n</p>\n\n<figure>\n![a](b.png)\n<figcaption>\nC\n</figcaption>\n</figure>\n\nA <Aside>b</Aside> c

<table border="1">\n<tr>\n<td valign="top">x</td><td width="50%">y</td>\n</tr>\n</table>\n\n<details>\n<summary>\nS\n</summary>\nText\n</details>\n\n[<a href="x">y</a>](z)`;
  for (const format of ['md', 'mdx'] as const) {
    const { whole } = render(page, { format });
    expect(await validationErrors(validator, whole)).toEqual([]);
  }
});
