/** Which file a Dale `include` means. */
import { expect, test } from 'vitest';
import { example, library, page, resolverOf } from './samples.ts';

/** Returns the file that declares `f`, for a module `src/m.dt` that includes `path`. */
function includedFile(path: string, ...candidates: string[]) {
  const parts = candidates.map((file) => [file, '(def f (fn extern int (void) 0))']);
  const resolver = resolverOf([
    library('modules', {
      'src/m.dt': `(module m) (include "${path}")`,
      ...Object.fromEntries(parts),
    }),
  ]);
  return resolver.catalog.symbols.find((symbol) => symbol.path.join('.') === 'm.f')?.source.file;
}

test.each([
  ['beside the including file, first', 'part.dt', ['part.dt', 'src/part.dt'], 'src/part.dt'],
  ['at the root, next', 'part.dt', ['other/part.dt', 'part.dt'], 'part.dt'],
  ['anywhere, if only one has its name', 'part.dt', ['other/part.dt'], 'other/part.dt'],
  ['through `..`', '../a/part.dt', ['a/part.dt', 'src/a/part.dt'], 'a/part.dt'],
  ['through `.`', './part.dt', ['part.dt', 'src/part.dt'], 'src/part.dt'],
])('an included file is found %s', (_, path, candidates, expected) => {
  expect(includedFile(path, ...candidates)).toBe(expected);
});

test('an include that may mean two files, or none, includes nothing', () => {
  expect(includedFile('part.dt', 'a/part.dt', 'b/part.dt')).toBeUndefined();
  expect(includedFile('part.dt', 'a/counterpart.dt')).toBeUndefined();
});

test('a file that is included twice declares its names once', () => {
  const { catalog } = resolverOf([
    library('modules', {
      'm.dt': '(module m) (include "part.dt") (include "part.dt")',
      'part.dt': '(once part) (def f (fn extern int (void) 0))',
    }),
  ]);
  expect(catalog.symbols.filter(({ name }) => name === 'f')).toHaveLength(1);
});

test('a file that is included inside a namespace declares its names there', () => {
  const resolver = resolverOf([
    library('modules', {
      'm.dt': '(module m) (namespace n (include "part.dt"))',
      'part.dt': '(def f (fn extern int (void) 0))',
    }),
  ]);
  expect(example(resolver, 'dale', '(import m) (n.f) (f)').to('f')).toEqual(['m.n.f']);
});

test('a block without a name may include a named one', () => {
  const [, block] = page(resolverOf(), 'dale', [
    { path: 'part.dt', text: '(def f (fn intern int (void) 0))' },
    '(include "part.dt")\n(def main (fn extern-c int (void) (f)))',
  ]);
  expect(block!.to('f')).toEqual(['0:1']);
  expect(block).toMatchObject({ needs: [0], dependsOnContext: false });
});
