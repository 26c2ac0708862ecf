import { spawn } from 'node:child_process';
import { expect, it } from 'vitest';
import { watchingChild } from '../../src/system/children.ts';
import { describeError } from '../../src/system/error-text.ts';

it.each([
  ['EROFS', 'a place that can be written'],
  ['EMFILE', 'ulimit -n'],
  ['ENOSPC', 'disk space'],
  ['EACCES', 'permissions'],
])('gives %s one line with its remedy', (code, remedy) => {
  const text = describeError(Object.assign(new Error(code), { code, syscall: 'open' }));
  expect(text.split('\n')).toEqual([expect.stringContaining(remedy)]);
});

it('knows the error of `rmSync` that has no code', () => {
  const fields = { code: '', syscall: 'rm' };
  const text = describeError(
    Object.assign(new Error(', Unknown error: Too many open files'), fields),
  );
  expect(text).toMatch(/^Unknown error.*ulimit -n/);
});

it('names a child process that was killed, in one line', async () => {
  const { promise, resolve } = Promise.withResolvers<Error>();
  const start = () => spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  watchingChild('Indexer', start, resolve).kill('SIGKILL');
  expect(describeError(await promise)).toMatch(/^Indexer was killed by SIGKILL[^\n]*$/);
});
