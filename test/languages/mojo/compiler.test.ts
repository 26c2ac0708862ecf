import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mojoCompiler } from '../../support/mojo-compiler.ts';

const ROOT = join(import.meta.dirname, '../../..');
const TIMEOUT_MS = 600_000;
const { PATH, skip } = mojoCompiler();
const run = (command: string, ...args: string[]) =>
  spawnSync(command, args, { cwd: ROOT, env: { ...process.env, PATH }, encoding: 'utf8' });

test(
  "the Punycode library encodes and decodes the RFC's samples",
  { timeout: TIMEOUT_MS },
  (context) => {
    context.skip(skip !== undefined, skip);
    const folder = 'content/libraries/mojo/punycode';
    expect(run('mojo', 'run', '-I', folder, `${folder}/test/test_punycode.mojo`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('19 samples'),
    });
  },
);

test('langtour and mojo doc agree on the geometry library', { timeout: TIMEOUT_MS }, (context) => {
  context.skip(skip !== undefined, skip);
  const { status, stdout } = run(
    process.execPath,
    'tools/compare-mojo-doc.ts',
    'content/libraries/mojo/geometry/2.0',
  );
  expect({ status, stdout }).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Of the symbols.*100\.00%.*100\.00%/),
  });
});
