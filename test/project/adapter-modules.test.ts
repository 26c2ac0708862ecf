import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { CHECKOUT, runProgram, writeProject } from '../support/project.ts';

const MODULE = pathToFileURL(join(CHECKOUT, 'src/project/adapter-modules.ts'));

// Vitest has a module loader of its own, so Node.js runs this.
const SCRIPT = `
  import { writeFileSync } from 'node:fs';
  import { basename, resolve } from 'node:path';
  import { filesImportedBy, importCurrent } from '${MODULE}';

  const path = resolve('adapter.mjs');
  const load = () => importCurrent(path).then((module) => module.default, (error) => error.code);
  const results = [await load()];
  for (const word of ['made', 'edited']) {
    writeFileSync('words.mjs', 'export default ' + JSON.stringify({ word }));
    results.push(await load());
  }
  results.push((await load()) === (await load()), filesImportedBy(path).map((file) => basename(file)));
  console.log(JSON.stringify(results));
`;

it('loads an adapter afresh only when a file that it imports has changed', async () => {
  const cwd = writeProject({
    'adapter.mjs': "export { default } from './parser.mjs';",
    'parser.mjs': "export { default } from './words.mjs';",
    'script.mjs': SCRIPT,
  });
  const { stdout, stderr } = await runProgram(process.execPath, ['script.mjs'], { cwd });
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual([
    'ERR_MODULE_NOT_FOUND',
    { word: 'made' },
    { word: 'edited' },
    true,
    ['adapter.mjs', 'parser.mjs', 'words.mjs'],
  ]);
});
