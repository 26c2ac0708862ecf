import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { missingFile } from '../../src/imports/failures.ts';
import type { Content, Slot } from '../../src/model/document.ts';
import type { PageImports } from '../../src/model/import-failure.ts';
import { render, renderMdx } from './rendering.ts';

const imports: PageImports = {
  failureOf: (specifier) => (specifier.startsWith('./own') ? undefined : missingFile(specifier)),
  globalComponent: () => undefined,
};
const hooks = { imports, base: '/base/' };

/** Runs a page's script and fills its slots, as the site does. */
async function run(text: string): Promise<string> {
  const { content, script } = renderMdx(text, { hooks });
  const folder = mkdtempSync(join(tmpdir(), 'langtour-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'own.mjs'),
    'export default Object.assign(() => {}, { isAstroComponentFactory: true }); export const site = "/chat/";',
  );
  writeFileSync(join(folder, 'page.mjs'), script!);
  const fill = (parts: Content, slots: readonly Slot[]): string =>
    parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const value = slots[part.slot]!(part.children, slots);
        if ('content' in value) return fill(value.content, value.slots);
        if ('named' in value) return `[${value.named}:${fill(part.children, slots)}]`;
        return 'value' in value
          ? String(value.value)
          : `<own ${JSON.stringify(value.props)}>${fill(part.children, slots)}</own>`;
      })
      .join('');
  return fill(content, await (await import(join(folder, 'page.mjs'))).default()).replaceAll(
    '>\n',
    '>',
  );
}

describe("a page's script", () => {
  test('is not needed for values that are known without running the page', () => {
    const page =
      '---\ntitle: T\n---\nimport A from "./own.mjs";\nexport const n = "2";\n\nA {frontmatter.title} {`v${n}`}{/* c */} <b style={{ marginTop: 1 }}>x</b>';
    expect(renderMdx(page, { hooks })).toMatchObject({
      html: '<p>A T v2 <b style="margin-top:1px">x</b></p>',
      script: undefined,
    });
  });

  test("renders the author's components around their Markdown", async () => {
    expect(
      await run(
        'import Own from "./own.mjs";\n\n<Own a="b" n={1 + 1} {...{ c: true }}>\n  *x* {2 * 3}\n</Own>',
      ),
    ).toBe('<own {"a":"b","n":2,"c":true}><p><em>x</em> 6</p></own>');
  });

  test('runs components that the page declares, and JSX in expressions', async () => {
    const page = `import Own from "./own.mjs";
export const Mark = ({ children, tone }) => <mark className={tone}>{children}</mark>;

A <Mark tone="hot">**b** {1 + 1}</Mark>.

{['x', '<y>'].map((name) => <Own n={name}><Badge text={name} /></Own>)}`;
    expect(await run(page)).toBe(
      '<p>A <mark class="hot"><strong>b</strong> 2</mark>.</p>' +
        '<own {"n":"x"}><span class="badge badge-default">x</span></own><own {"n":"<y>"}><span class="badge badge-default">&lt;y&gt;</span></own>',
    );
  });

  test('gives a computed link the base, and drops one that would run script', async () => {
    expect(
      await run(
        'import { site } from "./own.mjs";\n\nSee <a href={site}>a</a> <a href={"java" + "script:x"}>b</a>',
      ),
    ).toBe('<p>See <a href="/base/chat/">a</a> b</p>');
  });

  test('passes children to named slots', async () => {
    const page =
      'import Own from "./own.mjs";\n\n<Own>\n<b slot="a">x</b>\n\n<Badge slot="b" text="y" />\n</Own>';
    expect(await run(page)).toMatch(/^<own \{\}>\[a:<b>x<\/b>\]\s*\[b:<span[^>]*>y<\/span>\]/);
  });

  test('shows the children of a missing component in an expression', async () => {
    const page = 'import Tip from "gone";\nexport const word = <Tip>tea</Tip>;\n\nBrew {word}.';
    expect(await run(page)).toBe('<p>Brew tea.</p>');
  });

  test('may have statements inside a tag', () => {
    expect(renderMdx('<div>\n\nexport const a = "b";\n\n{a}\n\n</div>').text).toBe('b');
  });

  test('holds no import that its slots do not use', () => {
    const { script, reported } = renderMdx(
      'import Own from "./own.mjs";\nimport Gone from "gone";\n\n<Own />',
      { hooks },
    );
    expect(script).not.toContain('gone');
    expect(reported).toEqual([]);
  });
});

describe('a component or a name that is not available', () => {
  test('shows its children, and warns once where it is first used', () => {
    const { html, reported, diagnostics, script } = renderMdx(
      'import Box from "@site/Box";\n\né <Box>*a*</Box> <Box />\n\n<Other>b</Other>',
      { hooks },
    );
    expect({ html, script }).toEqual({ html: '<p>é <em>a</em> </p>b', script: undefined });
    expect(reported).toEqual(['3:3 unknown-component', '5:1 unknown-component']);
    expect(diagnostics[0]!.message).toContain('`@site/Box`');
  });

  test('keeps the condition under which it showed its blocks', () => {
    expect(renderMdx('<Only version="nightly">\n\nRun it.\n\n</Only>').html).toContain(
      '<summary>version: nightly</summary><p>Run it.</p>',
    );
  });

  test('is a link card if it has a title and a target', () => {
    expect(renderMdx('<Tile title="A" url="/a/" />').html).toContain('<a href="/a/">A</a>');
  });

  test('is shown as written if it is a name in braces', () => {
    expect(renderMdx('Hello {name}')).toMatchObject({
      html: '<p>Hello {name}</p>',
      reported: ['1:7 unknown-component'],
    });
  });

  test('includes the names that every object inherits', () => {
    expect(renderMdx('{constructor} <Tabs values={[{ __proto__: 1 }]} />').script).toBeUndefined();
  });
});

describe("Docusaurus's looser MDX", () => {
  test('may hold HTML comments, autolinks and void tags', () => {
    const { html, reported } = renderMdx(
      '<!-- a\n\n```\n{ -->\n\nb<!-- c --><br><https://d.org>\n\n:::tip\n:::',
    );
    expect(html).toMatch(
      /^<p>b<br><a href="https:\/\/d.org">https:\/\/d.org<\/a><\/p><div class="aside/,
    );
    expect(reported).toEqual([]);
  });

  test('may be in a .md file, where braces in prose are not an error', () => {
    const page =
      'import Tabs from "@theme/Tabs";\n\nA {b c} {d} 1 <2\n\n<img src={require("./e.png").default} alt="" />';
    expect(render(page)).toMatchObject({
      html: expect.stringMatching(/^<p>A \{b c\} \{d\} 1 &lt;2<\/p><img src=".\/e.png"/),
      reported: [],
    });
  });

  test('is not assumed for an import in an example', () => {
    expect(render('```js\nimport a from "b";\n```\n\n    indented').document.blocks).toHaveLength(
      2,
    );
  });

  test('may be wrapped in mdx-code-block', () => {
    expect(
      renderMdx('```mdx-code-block\n<Aside>\n```\n\na\n\n```mdx-code-block\n</Aside>\n```').text,
    ).toBe('Note\na');
  });
});

describe('MDX that does not parse', () => {
  test('may be an expression that a slot cannot run', () => {
    expect(renderMdx('a {await fetch(1)} {/* b */} {}').reported).toEqual(['1:3 syntax']);
  });

  test.each(['', '}'])('may have a brace before many unclosed tags, and then %j', (end) => {
    expect(renderMdx(`a {${'<br>'.repeat(45)}${end}`).reported).toEqual(['1:3 syntax']);
  });

  test('does not include many tags in a string or in code', () => {
    const tags = '<T>'.repeat(20);
    expect(renderMdx(`{"${tags}"} \`{${tags}\``).reported).toEqual([]);
  });

  test('may end in the middle of an export', () => {
    expect(renderMdx('export const a = "b\\').diagnostics.map(({ code }) => code)).toEqual([
      'syntax',
    ]);
  });

  test.each([
    ['é😀 {a b} end', '1:4'],
    ['text\n\n😀 1 <2 end', '3:5'],
    ['a\n\n<div>\n\nend', '3:1'],
    ['a </b> end', '1:3'],
    ['😀😀😀😀 {1} {b c} {2} end', '1:10'],
    ['a\n\n<import>\n\nend', '3:1'],
    ['import from from from\n\nend', '1:1'],
  ])('is reported at the place, and the rest of %j still builds', (text, place) => {
    const { reported, html } = renderMdx(`${text}\n\n<Aside>\n    *kept*\n</Aside>`);
    expect(reported).toEqual([`${place} syntax`]);
    expect(html).toMatch(/end.*<em>kept<\/em>/s);
  });
});
