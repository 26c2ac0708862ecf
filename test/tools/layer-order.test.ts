import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { LAYERS } from '../../tools/lint/layers.js';
import { CHECKOUT } from '../support/project.ts';

const eslint = new ESLint({
  cwd: CHECKOUT,
  ruleFilter: ({ ruleId }) => /layer-order|restricted/.test(ruleId),
});

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join('\n');
}

describe('the linter', () => {
  it.each([
    "import { main } from '../cli/main.ts';",
    "import type { main } from '../cli/main.ts';",
    "export * from '../cli/main.ts';",
    "export { main } from '../cli/main.ts';",
    "await import('../cli/main.ts');",
    "type Main = typeof import('../cli/main.ts');",
  ])('refuses a later layer in %s', async (code) => {
    expect(await complaints('src/output/new.ts', code)).toContain('may not import `src/cli`');
  });

  it('allows an earlier layer and the same folder', async () => {
    expect(
      await complaints('src/output/new.ts', "import '../model/site.ts';\nimport './drafts.ts';"),
    ).toBe('');
  });

  it("refuses a subfolder its parent's files", async () => {
    expect(await complaints('src/markdown/tree/new.ts', "import '../render.ts';")).toContain(
      'may not import `src/markdown`',
    );
  });

  it('asks for the place of a new folder', async () => {
    expect(await complaints('src/unheard-of/new.ts', '')).toContain('has no place in the order');
  });

  it('refuses HTML that is joined or inserted by hand', async () => {
    expect(await complaints('src/output/new.ts', 'export const a = `<b>${1}</b>`;')).toContain(
      'the `html` tag',
    );
    expect(await complaints('src/output/new.ts', 'export const a = html`<b>${1}</b>`;')).toBe('');
    expect(await complaints('site/components/New.astro', '<p set:html={title} />')).toContain(
      'through `raw`',
    );
    expect(await complaints('site/components/New.astro', '<p set:html={raw(title)} />')).toBe('');
  });

  it('keeps Node.js and the languages out of the resolver', async () => {
    expect(await complaints('src/resolve/new.ts', "import 'node:fs';")).toContain('are pure');
    expect(await complaints('src/resolve/new.ts', "import '../languages/built-in.ts';")).toContain(
      'no language by name',
    );
  });
});

describe('the layers', () => {
  it('are folders that exist', () => {
    expect(LAYERS.filter((folder) => !existsSync(join(CHECKOUT, folder)))).toEqual([]);
  });

  it('stand in docs/architecture.md in the same order', () => {
    const text = readFileSync(join(CHECKOUT, 'docs/architecture.md'), 'utf8');
    const documented = [...text.matchAll(/^\| `([a-z]+)\/` \|/gm)].map(([, name]) => name);
    const topFolders = LAYERS.flatMap((folder) => /^src\/(\w+)/.exec(folder)?.[1] ?? []);
    expect(documented).toEqual([...new Set(topFolders)]);
  });
});
