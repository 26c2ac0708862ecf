import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as markup from '../../site/components/reference/markup.ts';
import { COMMANDS } from '../../src/cli/commands.ts';
import { SEVERITIES } from '../../src/model/diagnostic.ts';
import { keysAt } from '../../src/project/config-schema.ts';
import { DECLARED_EXPORTS } from '../integration/declared-exports.ts';
import { CHECKOUT } from '../support/project.ts';

const released = JSON.parse(
  readFileSync(join(import.meta.dirname, 'stored/0.1.0/published/interface.json'), 'utf8'),
);
const flags = Object.entries(COMMANDS).flatMap(([name, command]) =>
  Object.keys(command.flags).map((flag) => `${name} --${flag}`),
);

describe('the names that 0.1.0 made public', () => {
  it.each([
    ['flags', flags],
    ['codes', Object.keys(SEVERITIES)],
    ['keys', keysAt([])],
    ['libraryKeys', keysAt(['libraries', 0])],
    ['strings', keysAt(['strings'])],
    ['types', DECLARED_EXPORTS.map(({ name }) => name)],
  ])('still has its %s', (kind, names) => {
    expect(names).toEqual(expect.arrayContaining(released[kind]));
  });

  it('still has its exports', async () => {
    expect(Object.keys(await import('../../index.js'))).toEqual(
      expect.arrayContaining(released.exports),
    );
  });

  it('still has its components', () => {
    expect(
      released.components.filter((path) => !existsSync(join(CHECKOUT, 'site/components', path))),
    ).toEqual([]);
  });

  it("still has the reference's markup functions, which deal in strings", () => {
    const link = markup.nameLink({ label: 'a<b', href: '/a/' });
    expect(markup.fact('A & B', link)).toBe(
      '<div><dt>A &amp; B</dt><dd><a href="/a/"><code>a&lt;b</code></a></dd></div>',
    );
  });
});
