import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { licensesFile } from '../../src/output/licenses.ts';
import { PACKAGE_ROOT } from '../../src/system/package.ts';
import { absoluteComponentPaths } from '../../src/theme/absolute-component-paths.ts';

const { dependencies } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

describe('the file of licences', () => {
  const { text } = licensesFile() as { text: string };

  it('has the whole licence of every font, and of Pagefind', () => {
    const fonts = Object.keys(dependencies).filter((name) => name.startsWith('@fontsource'));
    expect(fonts).not.toEqual([]);
    for (const path of [...fonts.map((name) => `${name}/LICENSE`), 'pagefind/LICENSE/LICENSE']) {
      expect(text).toContain(readFileSync(join(PACKAGE_ROOT, 'node_modules', path), 'utf8').trim());
    }
  });

  it("has Vite's own licence, without those of its build tools", () => {
    expect(text).toContain('Vite contributors');
    expect(text).not.toContain('Bundled dependencies');
  });
});

describe('a private part of a dependency', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.doUnmock('shiki/textmate');
    vi.resetModules();
  });

  it.each(['astro', 'shiki', 'temml'])('is pinned to a minor version of %s', (name) => {
    expect(dependencies[name]).toMatch(/^~?\d+\.\d+\.\d+$/);
  });

  it('is not taken for bad TeX when Temml changes it', async () => {
    vi.spyOn(createRequire(import.meta.url)('temml'), '__renderToMathMLTree').mockReturnValue({});
    const { renderMath } = await import('../../src/markdown/html/math.ts');
    expect(() => renderMath('x', false)).toThrow('The installed `temml` lacks');
  });

  it('stops highlighting when Shiki changes it', async () => {
    vi.doMock('shiki/textmate', () => ({ INITIAL: { depth: 1 } }));
    const { createTokenizer } = await import('../../src/highlight/tokenizer.ts');
    expect(() => createTokenizer({} as never, [])).toThrow('The installed `shiki` lacks');
  });

  it("stops only a build that needs Astro's loader, when that is gone", () => {
    const configResolved = absoluteComponentPaths().configResolved as (config: object) => void;
    expect(() => configResolved({ plugins: [], root: '/far-away/site' })).toThrow('`astro` lacks');
    const nearby = PACKAGE_ROOT.replaceAll('\\', '/');
    expect(() => configResolved({ plugins: [], root: nearby })).not.toThrow();
  });
});
