import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { expect, it } from 'vitest';
import { runCommand } from '../../src/run/command.ts';

const node = (script: string, options = {}, ...args: string[]) =>
  runCommand([process.execPath, '-e', script, ...args], {
    folder: tmpdir(),
    milliseconds: 120_000,
    outputBytes: 1000,
    ...options,
  });

/** A script that starts a process that never ends, and prints its id. */
const START_CHILD = `
  const { spawn } = require('child_process');
  const forever = 'setInterval(() => {}, 1000)';
  const child = spawn(process.execPath, ['-e', forever], { stdio: 'inherit' });
  child.unref();
  console.log(child.pid);
`;

/** A process in the state Z has ended, and only waits to be reaped. */
function isRunning(pid: string) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', pid.trim()], { encoding: 'utf8' });
  const state = stdout.trim();
  return state !== '' && !state.startsWith('Z');
}

it('passes arguments as they are, with no shell and no input', async () => {
  const script = `
    console.log(process.argv[1], require('fs').readFileSync(0).length);
    console.error('e');
    process.exit(3);
  `;
  expect(await node(script, {}, '$HOME; *')).toEqual({
    outcome: 'error',
    stdout: '$HOME; * 0\n',
    stderr: 'e\n',
  });
});

it('stops an endless loop', async () => {
  expect(await node('for (;;);', { milliseconds: 200 })).toMatchObject({ outcome: 'time-limit' });
});

it.each([
  ['ends', '', 'ok'],
  [
    'is stopped at a limit',
    'setInterval(() => console.error("x".repeat(2000)), 200)',
    'output-limit',
  ],
])('leaves no process behind when a command %s', async (_, rest, outcome) => {
  const result = await node(START_CHILD + rest);
  expect(result).toMatchObject({ outcome, stdout: expect.stringMatching(/^\d+\n$/) });
  await expect
    .poll(() => isRunning('stdout' in result ? result.stdout : ''), { timeout: 30_000 })
    .toBe(false);
});

it('tells a missing program from a failing one', async () => {
  const options = { folder: tmpdir(), milliseconds: 1000, outputBytes: 10 };
  expect(await runCommand(['no-such-compiler'], options)).toEqual({
    failure: '`no-such-compiler` is not installed',
  });
  expect(await runCommand(['./no-such-program'], options)).toHaveProperty('failure');
});
