import { describe, expect, it } from 'vitest';
import { fileNotCarriedOver } from '../../src/model/diagnostic.ts';
import { asAnnotations, asText, severityCounts } from '../../src/report/diagnostics.ts';
import { langtour, writeProject } from '../support/project.ts';
import { places, siteOf } from '../support/site.ts';

const PAGE = '# Tea\n\n[One](./gone.md) and [two](./lost.md).\n';
const withLevels = (levels, page = PAGE) => ({
  'langtour.yaml': `diagnostics: ${levels}`,
  'docs/index.md': page,
});

describe('the diagnostics key', () => {
  it('lowers a warning to a note', async () => {
    const site = await siteOf(withLevels('{ broken-link: note }'));
    expect(site.diagnostics).toEqual([]);
    expect(site.notes.map(({ severity }) => severity)).toEqual(['note', 'note']);
  });

  it('turns a check off', async () => {
    const site = await siteOf(withLevels('{ broken-link: off }'));
    expect([...site.diagnostics, ...site.notes]).toEqual([]);
  });

  it('cannot lower an error', async () => {
    const page = '```mojo include="gone.mojo"\n```\n';
    const site = await siteOf(withLevels('{ missing-include: off }', page));
    expect(places(site.diagnostics)).toEqual(['docs/index.md:1 missing-include']);
  });

  it('suggests the code that was meant', async () => {
    await expect(siteOf(withLevels('{ broken-links: off }'))).rejects.toThrow(
      'The nearest known one is `broken-link`.',
    );
  });

  it('leaves the exit status alone, and lists notes apart in JSON', async () => {
    const root = writeProject(withLevels('{ broken-link: note }'));
    const { status, stdout } = await langtour(['check', root, '--format', 'json']);
    const { diagnostics, notes } = JSON.parse(stdout);
    expect({ status, diagnostics }).toEqual({ status: 0, diagnostics: [] });
    expect(notes[0]).toMatchObject({ severity: 'note', code: 'broken-link', line: 3 });
  });
});

describe('notes in text', () => {
  const notes = [
    fileNotCarriedOver('a.md', 'plugin', 'The plugin `x` is not run.'),
    fileNotCarriedOver('b.md', 'font', 'The font is left out.'),
    fileNotCarriedOver('c.md', 'plugin', 'The plugin `y` is not run.'),
  ];

  it('fold by kind, into one line with a count', () => {
    expect(asText(notes)).toBe(
      'a.md:1:1 note not-carried-over (and 1 more): The plugin `x` is not run.\n' +
        'b.md:1:1 note not-carried-over: The font is left out.\n\n',
    );
    expect(severityCounts(notes)).toBe('0 warnings, 3 notes');
  });

  it('are notices to GitHub', () => {
    expect(asAnnotations(notes, '.')).toMatch(/^::notice file=a\.md,/);
  });
});
