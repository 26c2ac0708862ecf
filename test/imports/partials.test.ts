import { describe, expect, test } from 'vitest';
import type { ProseRoute } from '../../src/model/site.ts';
import { places, siteOf } from '../support/site.ts';

async function build(page: string, others: Record<string, string>) {
  const site = await siteOf({ 'langtour.yaml': 'pages: docs', 'docs/index.mdx': page, ...others });
  const route = site.route('/') as ProseRoute;
  return { ...site, page: route, html: route.content.join('') };
}

describe('a partial', () => {
  test('is shown in place with its props, children and headings, and needs no script', async () => {
    const { page, html, scripts } = await build(
      "import Part from '../parts/_a.mdx';\n\n<Part who='Ada'>kid</Part>\n\n# Title\n\n<Part who='Bo' />",
      {
        'parts/_a.mdx': "## Hi {props.who}\n\n{props.who === 'Ada' ? 'A' : 'B'}: {props.children}",
      },
    );
    expect(page.toc.map(({ id }) => id)).toEqual(['hi-ada', 'hi-bo']);
    expect(html).toMatch(/<p>A: kid<\/p>.*<p>B: <\/p>/s);
    expect(scripts).toEqual({});
  });

  test('has its examples resolved, and its faults reported at its own lines', async () => {
    const { diagnostics } = await build("import A from '../parts/_a.mdx';\n\n<A />\n\n[x](no.md)", {
      'langtour.yaml': 'pages: docs\nlibraries: [{ path: geo }]',
      'geo/__init__.mojo': 'struct Point:\n    pass\n',
      'parts/_a.mdx': "import B from './_b.md';\n\n[y](gone.md)\n\n<B />",
      'parts/_b.md': '---\na: b\n---\n```mojo\nfrom geo import Pont\n```',
    });
    expect(places(diagnostics)).toEqual([
      'docs/index.mdx:5 broken-link',
      'parts/_a.mdx:3 broken-link',
      'parts/_b.md:5 not-exported',
    ]);
  });

  test('finds images, imported text and components from its own folder', async () => {
    const { html, scripts, diagnostics } = await build(
      "import A from '@site/parts/_a.mdx';\n\n<A />",
      {
        'parts/_a.mdx': `import Box from './Box.astro';

![](i.svg)

<CodeBlock>{require('!!raw-loader!./t.txt').default}</CodeBlock>

<Box />`,
        'parts/i.svg': '<svg/>',
        'parts/t.txt': 'some text',
        'parts/Box.astro': '<p />',
      },
    );
    expect(diagnostics).toEqual([]);
    expect(html).toMatch(/<img src="[^"]*\/i\.\w+\.svg".*some text/s);
    expect(scripts['docs/index.mdx']).toContain('import("../parts/Box.astro")');
  });

  test('that is missing or shows itself is a warning, and so is missing text', async () => {
    const { diagnostics } = await build(
      "import A from '../_a.mdx';\nimport B from './_b.mdx';\nimport t from './t?raw';\n\n<A />\n<B />\n<Code code={t} />",
      { '_a.mdx': "import A from './_a.mdx';\n\n<A />" },
    );
    expect(places(diagnostics)).toEqual([
      '_a.mdx:3 unknown-component',
      'docs/index.mdx:6 unknown-component',
      'docs/index.mdx:7 unknown-component',
    ]);
  });
});

test("a component that Docusaurus's theme gives to every page is a note", async () => {
  const { diagnostics, notes } = await build('<Given />\n\n<Other />', {
    'src/theme/MDXComponents.js': 'export default { Given };',
  });
  expect(places(notes)).toEqual(['docs/index.mdx:1 not-carried-over']);
  expect(places(diagnostics)).toEqual(['docs/index.mdx:3 unknown-component']);
});
