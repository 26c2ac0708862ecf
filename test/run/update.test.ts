import { expect, it } from 'vitest';
import { readDocument } from '../../src/markdown/document.ts';
import { updateBlocks } from '../../src/run/update.ts';

function update(raw: string, content: string, inDocComment = false) {
  const text = raw.replace(/\r\n?/g, '\n');
  const { blocks } = readDocument(text, { format: 'md', trusted: true });
  return updateBlocks(
    raw,
    text,
    blocks.map(({ span }) => ({ span, text: content, inDocComment })),
  ).raw;
}

it.each([
  ['an empty block', '```output\n```', 'a\nb', '```output\na\nb\n```'],
  ['a block that should be empty', '~~~output\nold\n~~~  \n', '', '~~~output\n~~~  \n'],
  [
    'mixed line ends',
    'x\n\r```output\r\nold\r\n```\ry\n',
    'a\nb',
    'x\n\r```output\r\na\r\nb\r\n```\ry\n',
  ],
  [
    'a list item',
    '1. ```output\n   old\n   ```\n',
    'a\n\n b',
    '1. ```output\n   a\n\n    b\n   ```\n',
  ],
  [
    'a quote in a list',
    '- x\n\n\t> ```output\n\t> ```\n',
    'a\n\nb',
    '- x\n\n\t> ```output\n\t> a\n\t>\n\t> b\n\t> ```\n',
  ],
  [
    'two blocks',
    '```output\n1\n2\n```\n\n```output\n```\n',
    '$& a',
    '```output\n$& a\n```\n\n```output\n$& a\n```\n',
  ],
  [
    'output that holds a fence',
    '```output\n```\n',
    '```\n<script>',
    '````output\n```\n<script>\n````\n',
  ],
])('rewrites %s', (_, before, content, after) => {
  expect(update(before, content)).toBe(after);
});

it('leaves alone a block that is never closed', () => {
  expect(update('```output\nold\n', 'new')).toBe('```output\nold\n');
});

it('writes nothing into a doc comment that could end it', () => {
  expect(update('```output\n```', '"""', true)).toBe('```output\n```');
});

it('leaves alone a file that has changed since it was read', () => {
  expect(
    updateBlocks('x\n```output\n```', '```output\n```', [
      { span: { start: 0, end: 13 }, text: 'a' },
    ]).applied.size,
  ).toBe(0);
});
