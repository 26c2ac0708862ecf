import { describe, expect, test } from 'vitest';
import { importFailure } from '../../src/imports/follow.ts';
import { resolveFile } from '../../src/imports/resolve.ts';
import type { SourceTree } from '../../src/imports/source-tree.ts';

function treeOf(files: Record<string, string>, siteFolder?: string): SourceTree {
  return {
    siteFolder,
    isFile: (path) => Object.hasOwn(files, path),
    isPublishable: (path) => Object.hasOwn(files, path),
    text: (path) => files[path],
    hasPackage: (name) => name === 'installed',
  };
}

const astro = (script: string, markup: string) => `---\n${script}\n---\n${markup}`;

describe('an import resolves', () => {
  const tree = treeOf(
    {
      'urls.ts': '',
      'site/src/Box/index.tsx': '',
      'site/lib/a.ts': '',
      'site/lib/deep/a.ts': '',
      'site/base.json': `{ // aliases
        "extends": "./tsconfig.json",
        "compilerOptions": { "paths": { "#/*": ["none/*", "lib/*"], "#/x/*": ["lib/deep/*"] }, } }`,
      'site/tsconfig.json': '{ "extends": ["astro/tsconfigs/strict", "./base"] }',
    },
    'site',
  );

  test.each([
    ['../urls.js', 'urls.ts'],
    ['@site/src/Box', 'site/src/Box/index.tsx'],
    ['~/Box/index.js', 'site/src/Box/index.tsx'],
    ['#/a', 'site/lib/a.ts'],
    ['#/x/a.js', 'site/lib/deep/a.ts'],
    ['lib/a', undefined],
  ])('%s to %s', (name, path) => {
    expect(resolveFile(tree, name, 'docs/page.mdx')).toBe(path);
  });
});

describe('a component', () => {
  const failureOf = (files: Record<string, string>) =>
    importFailure(treeOf(files), './A.astro', 'page.mdx');

  test("may import Starlight's components, installed packages and itself", () => {
    const script = `import { Badge } from '@astrojs/starlight/components';
      import x from 'installed/x'; import A from './A.astro'; import fs from 'node:fs';`;
    expect(failureOf({ 'A.astro': astro(script, '<Badge {x} {fs} /><A />') })).toBeUndefined();
  });

  test('is not held to imports that the compiler drops', () => {
    const script = "import gone from './gone.txt?raw'; import type { T } from 'absent';";
    expect(failureOf({ 'A.astro': astro(script, '<p />') })).toBeUndefined();
  });

  test.each([
    ["export { x } from 'absent';", 'in b.js, the package `absent` is not installed'],
    ["import gone from './gone'; export const x = <b>{gone}</b>;", '`b.js` needs React'],
    ["export * from 'virtual:starlight/user-config';", 'a part of another generator'],
    ["export * from '@site/src/x';", 'a site that is not in this project'],
  ])('gives a note if it leads to %j', (text, reason) => {
    const files = { 'A.astro': astro("import { x } from './b.js';", '{x}'), 'b.js': text };
    expect(failureOf(files)).toMatchObject({
      reason: expect.stringContaining(reason),
      topic: expect.any(String),
    });
  });

  test.each([
    [astro('const = 1', ''), 'A.astro:2 has a syntax error (Unexpected token)'],
    ['<script src="./gone.ts"></script>', 'in A.astro, there is no file `./gone.ts`'],
  ])('gives a warning for %j', (text, reason) => {
    expect(failureOf({ 'A.astro': text })).toEqual({ reason, remedy: expect.any(String) });
  });

  test('that reads a collection needs what the content config imports', () => {
    const files = {
      'A.astro': astro("import { getEntry } from 'astro:content';", '{getEntry}'),
      'src/content.config.ts': "export { collections } from 'absent';",
    };
    expect(failureOf(files)?.reason).toContain('`absent`');
  });
});
