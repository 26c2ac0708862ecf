import { expect, it } from 'vitest';
import { readFenceOptions } from '../../src/examples/fence-options.ts';

it.each([
  ['title="a b.mojo"', { title: 'a b.mojo' }],
  ["title='it\\'s' wrap", { title: "it's", wrap: true }],
  ['title=src/a.mojo frame=none hangingIndent=2', { title: 'src/a.mojo' }],
  ['title="wrap no-test {1}"', { wrap: false, test: true, lines: [] }],
  [
    '{1-3, 7}',
    {
      lines: [
        { kind: 'mark', first: 1, last: 3 },
        { kind: 'mark', first: 7, last: 7 },
      ],
    },
  ],
  [
    'ins={2} del={3} ins={5}',
    {
      lines: [
        { kind: 'ins', first: 2 },
        { kind: 'del', first: 3 },
        { kind: 'ins', first: 5 },
      ],
    },
  ],
  ['{"A, {b}": 2-4}', { lines: [{ label: 'A, {b}', first: 2, last: 4 }] }],
  [
    '"a" ins="f()" del=/b+/',
    {
      texts: [
        { kind: 'mark', text: 'a' },
        { kind: 'ins', text: 'f()' },
        { kind: 'del', text: 'b+', pattern: true },
      ],
    },
  ],
  ['showLineNumbers', { numberFrom: 1 }],
  ['showLineNumbers=4', { numberFrom: 4 }],
  ['startLineNumber=9 showLineNumbers', { numberFrom: 9 }],
  ['wrap=false check=false', { wrap: false, check: false }],
  ['error-preview', { errorPreview: true, expectError: true }],
  ['expect=error no-test', { errorPreview: false, expectError: true, test: false }],
  ['include="a.mojo#f" program=p graph', { include: 'a.mojo#f', program: 'p', graph: true }],
  ['{doctest="x"} __proto__=1 "unclosed', { lines: [], texts: [] }],
])('reads %s', (meta, expected) => {
  expect(readFenceOptions('mojo', meta)).toMatchObject(expected);
});

it('reads options that touch the label, or replace it', () => {
  expect(readFenceOptions('JS{1,', '3}')).toMatchObject({
    label: 'js',
    lines: [{ first: 1 }, { first: 3 }],
  });
  expect(readFenceOptions('mojo,no-test', '')).toMatchObject({ label: 'mojo', test: false });
  const options = readFenceOptions('title="a', 'b"');
  expect(options.label).toBeUndefined();
  expect(options.title).toBe('a b');
});
