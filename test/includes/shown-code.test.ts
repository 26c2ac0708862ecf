import { expect, it } from 'vitest';
import { fenced, homeOf } from './site.ts';

it("takes a title from after the label's colon", async () => {
  const page = await homeOf({ 'docs/index.md': fenced('json:src/tea.json', '[1]') });
  expect(page.texts('.n')).toEqual(['1']);
  expect(page.text).toContain('src/tea.json');
});

it("leaves out a terminal's colour codes", async () => {
  const page = await homeOf({ 'docs/index.md': fenced('ansi', '\x1b[1;32mDone\x1b[0m [1m') });
  expect(page.texts('pre')).toEqual(['Done [1m']);
});

it.each([
  [[], '  b'],
  [['dedent_subsections'], 'b'],
])("with the extensions %j, shows a snippet's line as %j", async (extensions, expected) => {
  const files = { 'docs/index.md': fenced('text', '--8<-- "a.txt:2:2"'), 'a.txt': 'a\n  b\n' };
  const page = await homeOf(files, { id: 'mkdocs', extensions });
  expect(page.texts('pre')).toEqual([expected]);
});
