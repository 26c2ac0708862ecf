import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generateDeclarations, TYPES_FOLDER } from '../../tools/types/declarations.ts';
import { CHECKOUT, readTree } from '../support/project.ts';
import { DECLARED_EXPORTS } from './declared-exports.ts';

const committed = Object.fromEntries(
  Object.keys(readTree(TYPES_FOLDER)).map((path) => [
    path.replaceAll('\\', '/'),
    readFileSync(join(TYPES_FOLDER, path), 'utf8'),
  ]),
);

describe('the declarations in types/', () => {
  it('match the sources', () => {
    expect(committed, 'types/ is out of date. Run `npm run types`.').toEqual(
      generateDeclarations(),
    );
  });

  it("depend on no package but Astro, and on no module outside the model and the integration's entry", () => {
    const imports = Object.values(committed).flatMap((text) => [
      ...text.matchAll(/(?:from |import\()['"]([^.'"][^'"]*)['"]/g),
    ]);
    expect(imports.map(([, name]) => name)).toEqual(['astro']);
    expect(Object.keys(committed).filter((path) => !path.startsWith('model/'))).toEqual([
      'index.d.ts',
      'integration/config-types.d.ts',
      'integration/integration.d.ts',
      'integration/options.d.ts',
    ]);
  });

  it('have a doc comment on every export, and on each of its fields', () => {
    const lacking = DECLARED_EXPORTS.filter(({ undocumented }) => undocumented.length > 0);
    expect(lacking).toEqual([]);
  });

  it('declare every value that index.js exports', async () => {
    const values = DECLARED_EXPORTS.filter(({ isType }) => !isType).map(({ name }) => name);
    const exported = Object.keys(await import('../../index.js'));
    // These two are exported as types alone, for use with `typeof`.
    expect(values.sort()).toEqual([...exported, 'EFFECTS', 'SYMBOL_KINDS'].sort());
  });

  it('are listed exactly in docs/api.md', () => {
    const page = readFileSync(join(CHECKOUT, 'docs/api.md'), 'utf8');
    const listed = [...page.matchAll(/^\| `(\w+)/gm)].map(([, name]) => name);
    expect(listed.sort()).toEqual(DECLARED_EXPORTS.map(({ name }) => name).sort());
  });
});
