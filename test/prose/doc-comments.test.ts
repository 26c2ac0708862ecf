import { expect, test } from 'vitest';
import { portableSummary } from '../../src/api/symbols/summary.ts';
import { parseHtml } from '../highlight/fragment.ts';
import { places, siteOf } from '../support/site.ts';

/** Parses all the HTML of the page of a module in which `steep` has this docstring. */
async function pageWith(docstring: string) {
  const indented = `"""${docstring}\n"""`.replace(/^(?=.)/gm, '    ');
  const site = await siteOf({
    'README.md': '# Kettle',
    'kettle/lid.mojo': 'struct Lid:\n    var tight: Bool\n',
    'kettle/__init__.mojo': `def boil[T: AnyType](n: Int):\n    pass\n\ndef steep():\n${indented}\n    pass\n`,
  });
  const bodies: string[] = [];
  JSON.stringify(site.route('/reference/mojo/kettle/'), (key, value: unknown) => {
    if ((key === 'body' || key === 'summary') && typeof value === 'string') bodies.push(value);
    return value;
  });
  return { ...parseHtml(bodies.join('')), found: places([...site.diagnostics, ...site.notes]) };
}

test('a role is a link, or plain code without a warning if it has no target', async () => {
  const page = await pageWith(
    'Steeps.\n\n:func:`~kettle.boil`, :py:meth:`heat <boil>`, :class:`Pot`, :func:`!boil`, ' +
      ':rfc:`2324`, :math:`x^2`, `tea <https://example.org>`_.',
  );
  expect(page.texts('a')).toEqual(['boil', 'heat', 'tea']);
  expect(page.text).toContain('boil, heat, Pot, boil, RFC 2324, ');
  expect(page.all('math')).toHaveLength(1);
  expect(page.found).toEqual([]);
});

test('a role links a member in another file only with the name of its type', async () => {
  const page = await pageWith('Steeps.\n\n:attr:`tight` or :attr:`Lid.tight`.');
  expect(page.texts('a')).toEqual(['Lid.tight']);
});

test('a summary has no role, in the index or in `api.json`', async () => {
  expect((await pageWith('After :func:`boil`.')).text).not.toContain(':func:');
  expect(portableSummary('After :func:`~a.boil`.', undefined)).toBe('After `boil`.');
});

test('unfenced code is linked, and is not read as a Markdown link', async () => {
  const page = await pageWith('Steeps.\n\nExample:\n    var cups = 2\n    boil[Int](cups)');
  expect(page.texts('pre')).toEqual(['var cups = 2\nboil[Int](cups)']);
  expect(page.texts('[data-card]')).toContain('boil');
  expect(page.found).toEqual([]);
});

test("a session's code is linked and copied, and its output is only shown", async () => {
  const session = '>>> for n in [1]:\n...     boil(n)\nsteep is next';
  const page = await pageWith(`Steeps.\n\n${session}`);
  expect(page.all('pre')).toMatchObject([
    { text: session, 'data-copy': 'for n in [1]:\n    boil(n)' },
  ]);
  expect(page.texts('[data-card]')).toEqual(['boil']);
});

test('a note is an aside, and a directive that is not read gets a note', async () => {
  const page = await pageWith('Steeps.\n\n.. note::\n    Slowly.\n\n.. image:: a.png');
  expect(page.texts('.aside')[0]).toContain('Slowly.');
  expect(page.found).toEqual(['kettle/__init__.mojo:10 not-carried-over']);
});

test.each(['Try it so:\n', 'Try it so:\n\n', '- Try it so:\n  '])(
  'a fence may be indented under %j',
  async (above) => {
    const margin = above.endsWith(' ') ? '      ' : '    ';
    const page = await pageWith(`Steeps.\n\n${above}    ~~~mojo\n${margin}steep()\n${margin}~~~`);
    expect(page.texts('pre').map((code) => code.trimEnd())).toEqual(['steep()']);
  },
);

test("the Markdown copy of a reference page has a role's code", async () => {
  const site = await siteOf({ 'kettle/__init__.mojo': '"""See :func:`~kettle.boil`."""\n' });
  const copy = site.assets.find(({ path }) => path === 'reference/mojo/kettle/index.md');
  expect(copy).toMatchObject({ text: expect.stringContaining('See `boil`.') });
});
