import { expect, it } from 'vitest';
import { sourceUrl } from '../../../src/parts/reference/pages/source-url.ts';

const origin = {
  template: 'https://example.org/r/blob/main/{file}#L{line}',
  library: { folder: 'src/geo' },
  own: false,
};
const source = { file: 'a b#$&.mojo', line: 7 };

it('fills in the encoded path from the project, and the line', () => {
  expect(sourceUrl(origin, source)).toBe(
    'https://example.org/r/blob/main/src/geo/a%20b%23%24%26.mojo#L7',
  );
});

it("starts the path at the library if the template is the library's own", () => {
  expect(sourceUrl({ ...origin, own: true }, source)).toContain('/main/a%20b');
});

it('starts the path at a library that lies outside the project', () => {
  const library = { folder: '../geo' };
  expect(sourceUrl({ ...origin, library }, source)).toContain('/main/a%20b');
});

it("replaces the branch with an earlier version's ref", () => {
  expect(sourceUrl({ ...origin, ref: 'geo/v1' }, source)).toContain('/blob/geo/v1/src/geo/');
});

it('gives an earlier version no link if the template has no branch', () => {
  const template = 'https://example.org/{file}';
  expect(sourceUrl({ ...origin, ref: 'v1', template }, source)).toBeUndefined();
});
