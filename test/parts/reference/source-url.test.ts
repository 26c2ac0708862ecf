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

it('starts the path at the library if the template is its own, or it lies outside the project', () => {
  for (const more of [{ own: true }, { library: { folder: '../geo' } }]) {
    expect(sourceUrl({ ...origin, ...more }, source)).toContain('/main/a%20b');
  }
});

it('points an earlier version at its ref, or nowhere', () => {
  expect(sourceUrl({ ...origin, ref: 'geo/v1' }, source)).toContain('/blob/geo/v1/src/geo/');
  expect(
    sourceUrl({ ...origin, ref: 'v1', template: 'https://example.org/{file}' }, source),
  ).toBeUndefined();
});
