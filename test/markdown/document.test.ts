import { describe, expect, test } from 'vitest';
import { offsetInOrigin } from '../../src/model/mapped-text.ts';
import { render, renderMdx } from './rendering.ts';

describe('front matter', () => {
  test('may be YAML or TOML, after blank lines', () => {
    expect(
      render('\n\n---\ntitle: One\nsidebar: { order: 2 }\n---\nText').document.frontMatter,
    ).toEqual({
      title: 'One',
      sidebar: { order: 2 },
    });
    expect(render('+++\ntitle = "Two"\nweight = -1\n+++\n').document.frontMatter).toEqual({
      title: 'Two',
      weight: -1,
    });
  });

  test('keeps a version number as written', () => {
    expect(render('---\nversion: 1.10\ndraft: false\n---\n').document.frontMatter).toEqual({
      version: '1.10',
      draft: false,
    });
  });

  test('with an error is reported at its line, and its plain entries still count', () => {
    const { reported, document, html } = render(
      '\n---\ndraft: true\ntitle: Values: a primer\n---\nText',
    );
    expect(reported).toEqual(['4:8 syntax']);
    expect(document.frontMatter).toEqual({ draft: true, title: 'Values: a primer' });
    expect(html).toBe('<p>Text</p>');
  });

  test.each([
    '---\ntitle: A\n\nText',
    '---\n- a\n---\n',
    '+++\ntitle = \n+++\n',
    `---\na: ${'['.repeat(5000)}\n---\n`,
  ])('is reported in case %#', (text) => {
    expect(render(text).diagnostics.map(({ code }) => code)).toEqual(['syntax']);
  });

  test('is not two rules with prose between them', () => {
    expect(render('---\n\nSome prose\n\n---\n')).toMatchObject({
      html: '<hr><p>Some prose</p><hr>',
      reported: [],
    });
  });
});

describe('code blocks', () => {
  test.each([
    ['after multi-byte text', 'é😀 text\n\n```mojo title="a"\nfirst\n  second\n```'],
    ['in a list indented by tabs', '- item\n\n\t```\n\tfirst\n\t\tsecond\n\t```'],
    ['in a quote', '> ```\n> first\n>\n> second\n> ```'],
    ['when indented', 'Text\n\n    first\n\n\tsecond\n'],
    [
      'after front matter and masks',
      '\n---\na: 😀\n---\n:::note Title\n$x$ {% comment %}\n{% endcomment %}\n\n```\nfirst second\n```\n:::',
    ],
  ])('map back to their file %s', (_, text) => {
    const { code } = render(text).document.blocks[0]!;
    for (const word of ['first', 'second']) {
      expect(offsetInOrigin(code, code.text.indexOf(word))).toBe(text.indexOf(word));
    }
  });

  test('keep the syntax of every dialect as text', () => {
    const code = ':::note\n$x$ and $$\n{% raw %}\n<!-- c -->\n{{< tabs >}}\n$$\n:::';
    expect(renderMdx(`\`\`\`\n${code}\n\`\`\``).document.blocks[0]!.code.text).toBe(code);
    expect(render(code.replace(/^/gm, '    ')).document.blocks[0]!.code.text).toBe(code);
  });

  test('are listed in page order, wherever they are', () => {
    const { blocks } = renderMdx(
      '<Tabs>\n<TabItem label="a">\n```a x=1\n1\n```\n</TabItem>\n</Tabs>\n\n<Code lang="b" title="t" code={`2`} />',
    ).document;
    expect(blocks.map(({ language, meta, code }) => [language, meta, code.text])).toEqual([
      ['a', 'x=1', '1'],
      ['b', 'title="t"', '2'],
    ]);
  });

  test('include a file that a Code component imports', () => {
    const { blocks } = renderMdx(
      'import text from "./a.mojo?raw";\n\n<Code lang="mojo" code={text} />',
    ).document;
    expect(blocks[0]!.meta).toBe('include="./a.mojo"');
  });
});

describe('nesting', () => {
  const many = (text: string) => text.repeat(50_000);

  test.each([
    ['quotes', `${many('>')} a`],
    ['lists', `${many('- ')}a`],
    ['emphasis', `${'*a '.repeat(300)}${'b* '.repeat(300)}`],
    ['asides', ':::note\n'.repeat(300)],
    ['markup in one paragraph', many('[`a`] ')],
    ['tags', `${many('<div>')}</div>`],
  ])('of %s past the limit is refused', (_, text) => {
    expect(render(text).diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });

  test.each([
    ['tags', `${many('<a>')}x${many('</a>')}`],
    ['brackets', `{${many('(')}1${many(')')}}`],
    ['operators', `{${many('!')}1}`],
    ['arrows', `<a b={${many('x=>')}1} />`],
    ['an export', `export const a = ${many('[')}${many(']')}`],
    ['templates', `{${many('`${')}1${many('}`')}}`],
    ['JSX', `{${many('<a>')}${many('</a>')}}`],
    ['braces', many('{ ')],
  ])('of %s in MDX is refused before the native parser sees it', (_, text) => {
    expect(renderMdx(text).diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });

  test('up to the limit is read', () => {
    for (const text of [
      `${'>'.repeat(256)} a`,
      `${'- '.repeat(256)}a`,
      `${':::note\n'.repeat(256)}a`,
    ]) {
      expect(render(text)).toMatchObject({ reported: [], text: expect.stringMatching(/a$/) });
    }
  });

  test('does not count a long rule, or signs in code', () => {
    expect(render(`${'- '.repeat(400)}\n\n\`\`\`\n${'>'.repeat(400)}\n\`\`\``).reported).toEqual(
      [],
    );
  });
});
