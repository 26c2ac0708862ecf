import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { langtour, writeProject } from '../../support/project.ts';

const cwd = writeProject({
  'v1/__init__.mojo': 'from geo.shapes import area',
  'v1/shapes.mojo': 'fn area(inout r: Int): pass\nfn gone(): pass\nfn scale(by: Int): pass',
  'second try/__init__.mojo': 'from .shapes import area',
  'second try/shapes.mojo':
    'def area(mut r: Int): pass\ndef fresh(x: Int):\n  """Is <b>new</b>."""\n  pass\n' +
    'def scale(by: Float64): pass',
  'hylo/a.hylo': 'public fun f() {}',
  'bad.json': '{',
});
const diff = (...args: string[]) => langtour(['diff', ...args], { cwd });

it('compares two folders whatever they are called, and exits 0', async () => {
  const { status, stdout } = await diff('v1', 'second try', '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).changes).toEqual([
    {
      change: 'added',
      path: ['geo', 'shapes', 'fresh'],
      kind: 'function',
      before: null,
      after: 'def fresh(x: Int)',
      breaking: false,
    },
    {
      change: 'removed',
      path: ['geo', 'shapes', 'gone'],
      kind: 'function',
      before: 'fn gone()',
      after: null,
      breaking: true,
    },
    {
      change: 'changed',
      path: ['geo', 'shapes', 'scale'],
      kind: 'function',
      before: 'fn scale(by: Int)',
      after: 'def scale(by: Float64)',
      breaking: true,
    },
  ]);
});

it('finds the same changes in two api.json files', async () => {
  for (const folder of ['v1', 'second try']) {
    writeFileSync(
      join(cwd, `${folder}.json`),
      (await langtour(['api', folder, '--name', 'geo'], { cwd })).stdout,
    );
  }
  const { stdout } = await diff('v1.json', 'second try.json');
  expect(stdout).toContain('function geo.shapes.gone (breaking)');
  expect(stdout).toBe((await diff('v1', 'second try')).stdout);
});

it('follows the imports of a standard library that it recognizes by its layout', async () => {
  const layout = (folder: string, prelude: string) => ({
    [`${folder}/__init__.mojo`]: '',
    [`${folder}/builtin/__init__.mojo`]: '',
    [`${folder}/builtin/io.mojo`]: 'def print(): pass',
    [`${folder}/prelude/__init__.mojo`]: prelude,
  });
  const root = writeProject({ ...layout('a', 'from builtin.io import print'), ...layout('b', '') });
  expect((await langtour(['diff', 'a', 'b'], { cwd: root })).stdout).toContain(
    'function b.prelude.print (breaking)',
  );
});

it('fails on a breaking change only when asked', async () => {
  expect((await diff('v1', 'second try', '--fail-on-breaking')).status).toBe(1);
  expect(await diff('v1', 'v1', '--fail-on-breaking')).toMatchObject({
    status: 0,
    stdout: 'The public API is the same in both versions.\n',
  });
});

it('drafts release notes in which text from sources stays text', async () => {
  const { stdout } = await diff('v1', 'second try', '--format', 'markdown');
  expect(stdout).toContain('### Removed\n\n- **Breaking:** `geo.shapes.gone` (function)\n');
  expect(stdout).toContain('  ```diff\n  - fn scale(by: Int)\n  + def scale(by: Float64)\n  ```\n');
  expect(stdout).toContain('### Added\n\n- `geo.shapes.fresh` (function): Is \\<b>new\\</b>.\n');
});

it.each([
  ['missing', /`missing` does not exist/],
  ['hylo', /is mojo and `hylo` is hylo/],
  ['bad.json', /bad\.json/],
])('refuses `%s` with the cause', async (path, cause) => {
  const { status, stderr } = await diff('v1', path);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
});
