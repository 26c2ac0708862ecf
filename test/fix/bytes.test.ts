import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../src/fix/apply.ts';
import { locate } from '../../src/model/diagnostic.ts';
import { problemInOrigin } from '../../src/model/mapped-problem.ts';
import { assemble } from '../../src/model/mapped-text.ts';
import { readTree } from '../support/project.ts';
import { fenced, fix, mended, plan, projectWith, STALE, withMargin } from './fixing.ts';

function randomPicker(seed: number) {
  let state = seed;
  return <Item>(items: readonly Item[]): Item => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
}

const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\uFEFF${text}`),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
];
const LINE_ENDS = [['\n'], ['\r\n'], ['\r'], ['\n', '\r\n', '\r']];
const PROSE = ['# Title', '👩‍🔬 𝒳 e\u0301', 'trailing  ', 'a\u2028b\u0085c\fd', '한국어\tlength'];

test('no other byte changes, whatever the encoding, the line ends and the margin', async () => {
  const pick = randomPicker(13);
  const files: Record<string, Buffer> = {};
  const expected: Record<string, string> = {};
  for (let index = 0; index < 60; index++) {
    const block = withMargin(pick(['', '> ', '  ', '> > ']), fenced(STALE));
    const page = `${pick(PROSE)}\n\n${block}\n${pick(PROSE)}\n\n${fenced(STALE)}`;
    const ends = pick(LINE_ENDS);
    const raw = pick([page, page.trimEnd()]).replace(/\n/g, () => pick(ends));
    const encode = pick(ENCODERS);
    files[`docs/${index}.md`] = encode(raw);
    expected[`docs/${index}.md`] = encode(mended(raw)).toString('latin1');
  }
  const root = projectWith(files);

  await fix(root);

  expect(readTree(root)).toMatchObject(expected);
  expect((await plan(root)).files).toEqual([]);
});

describe('applyFixes', () => {
  const edit = (line, column, endLine, endColumn, text) => ({
    line,
    column,
    endLine,
    endColumn,
    text,
  });

  test('a new line ends as the edited one does', () => {
    const { raw } = applyFixes('a\nb\r\nc', [[edit(2, 1, 2, 1, 'x\n')], [edit(3, 2, 3, 2, '\ny')]]);
    expect(raw).toBe('a\nx\r\nb\r\nc\r\ny');
  });

  test('an edit over several lines keeps the end of each', () => {
    expect(applyFixes('a\r\nb\nc\r', [[edit(1, 1, 3, 2, 'x\ny\nz')]]).raw).toBe('x\r\ny\nz\r');
  });

  test('a fix that overlaps an earlier one is left out whole', () => {
    const fixes = [[edit(1, 1, 1, 3, 'X')], [edit(1, 5, 1, 6, 'Z'), edit(1, 2, 1, 4, 'Y')]];
    expect(applyFixes('abcde', fixes)).toEqual({ raw: 'Xcde', applied: 1 });
  });

  test('of two insertions at one place, only the first is made', () => {
    const fixes = [[edit(1, 2, 1, 2, 'X')], [edit(1, 2, 1, 2, 'Y')]];
    expect(applyFixes('a', fixes).raw).toBe('aX');
  });

  test('an edit that two fixes share is made once', () => {
    const shared = edit(1, 1, 1, 1, 'X');
    expect(applyFixes('ab', [[shared], [shared, edit(1, 2, 1, 3, 'Y')]]).raw).toBe('XaY');
  });
});

describe('an edit of derived text', () => {
  function fixed(file: string, pieces, [start, end]: number[], text: string) {
    const span = { start, end };
    const problem = { code: 'deprecated' as const, message: '', span, fix: [{ span, text }] };
    const moved = problemInOrigin(assemble(file, pieces), problem);
    const [{ fix: edits }] = locate({ path: 'a.md', text: file }, [moved]);
    return edits && applyFixes(file, [edits]).raw;
  }

  test('gives an empty new line no trailing space', () => {
    expect(fixed('> a\n', [{ start: 2, end: 4 }], [0, 1], 'b\n\nc')).toBe('> b\n>\n> c\n');
  });

  test('is dropped if it would delete a line that was left out', () => {
    const pieces = [
      { start: 0, end: 2 },
      { start: 4, end: 6 },
    ];
    expect(fixed('a\nb\nc\n', pieces, [0, 3], 'x')).toBeUndefined();
  });

  test('adds no line where a tab is partly margin', () => {
    expect(fixed('\ta\n', ['  ', { start: 1, end: 3 }], [2, 3], 'b\n  c')).toBeUndefined();
  });

  test('adds no line from an empty one, whose margin is unknown', () => {
    const pieces = [
      { start: 0, end: 1 },
      { start: 3, end: 5 },
    ];
    expect(fixed('\n  a\n', pieces, [0, 0], 'b\n')).toBeUndefined();
  });
});
