import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, runProgram, writeProject } from '../support/project.ts';

it('installs from a tarball, and gives a newcomer a linked site by the quick start', async () => {
  const folder = writeProject({ 'package.json': '{ "private": true }' });
  const run = async (program, args, cwd = folder) => {
    const result = await runProgram(program, args, { cwd });
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  };
  const [{ filename }] = JSON.parse(
    await run('npm', ['pack', '--json', '--pack-destination', folder], CHECKOUT),
  );
  await run('npm', [
    'install',
    '--prefix=.',
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    `./${filename}`,
  ]);
  expect(existsSync(join(folder, 'node_modules/.bin/node'))).toBe(false);

  const command = join(folder, 'node_modules/.bin/langtour');
  const project = writeProject();
  await run(command, ['init'], project);
  await run(command, ['build', '--strict'], project);
  const { symbols } = JSON.parse(readFileSync(join(project, 'dist/api.json'), 'utf8'));
  expect(readFileSync(join(project, 'dist/index.html'), 'utf8')).toContain(
    `href="${symbols.find(({ name }) => name === 'add').url}"`,
  );

  const exported = await run(process.execPath, [
    '--input-type=module',
    '-e',
    `console.log((await import('langtour')).default().name)`,
  ]);
  expect(exported).toBe('langtour\n');
}, 900_000);
