import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, it } from 'vitest';
import { CHECKOUT, runProgram, writeProject } from '../support/project.ts';

const CONSUMER = `
import { defineConfig } from 'astro/config';
import langtour, { assemble, defineAdapter, extentOf, LIMITS } from 'langtour';
import type { Declaration, IntegrationOptions, Name, PageProps, ParsedFile } from 'langtour';

const options: IntegrationOptions = {
  title: 'Tally',
  libraries: [{ path: 'lib', versions: [{ name: '1.0', ref: 'v1.0' }] }],
  runners: { tally: { commands: [['tally', '{entry}']] } },
  run: { seconds: 5 },
  strings: { search: 'Find' },
  components: { Footer: './src/Footer.astro' },
};
export default defineConfig({ integrations: [langtour(options), langtour()] });

export const adapter = defineAdapter({
  id: 'tally',
  name: 'Tally',
  extensions: ['.tally'],
  lineComment: '#',
  parse(text, { bodies }): ParsedFile {
    const span = { start: 0, end: Math.min(text.length, LIMITS.fileBytes) };
    const value: Name = { node: 'name', name: text, span };
    const declaration: Declaration = {
      node: 'declaration',
      kind: 'variable',
      name: text,
      nameSpan: span,
      span: extentOf(value),
      visibility: 'public',
      signature: assemble(text, ['let ', span]),
    };
    return { items: bodies ? [declaration, value] : [declaration], keywords: [], problems: [] };
  },
  modules: (files) => files.map(({ path }) => ({ path: [path], kind: 'module', files: [path] })),
  rules: { importsPassOn: false },
  importLine: (module) => 'use ' + module.join('.'),
});

export function caption({ site, route }: PageProps): string {
  // @ts-expect-error Only a reference page has this field.
  void route.reference;
  // @ts-expect-error There is no such string.
  void site.strings.serach;
  return route.kind === 'reference' ? route.reference.view : site.strings.search;
}

// @ts-expect-error A title is a string.
langtour({ title: 1 });
// @ts-expect-error There is no such component.
langtour({ components: { Foot: './Foot.astro' } });
// @ts-expect-error An adapter has more required fields.
defineAdapter({ id: 'tally' });
// @ts-expect-error A parsed file needs its keywords.
export const parsed: ParsedFile = { items: [], problems: [] };
`;

/** Astro's own declarations need `skipLibCheck`, which its presets set. */
const TSCONFIGS = {
  nodenext: { compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true } },
  'astro-strict': { extends: 'astro/tsconfigs/strict' },
};

const folder = writeProject({
  'package.json': '{ "private": true, "type": "module" }',
  'consumer.ts': CONSUMER,
  ...Object.fromEntries(
    Object.entries(TSCONFIGS).map(([name, config]) => [
      `tsconfig.${name}.json`,
      JSON.stringify({ ...config, files: ['consumer.ts'], include: [] }),
    ]),
  ),
});
const installed = join(folder, 'node_modules/langtour');

async function run(program: string, args: string[], cwd = folder) {
  const { status, stdout, stderr } = await runProgram(program, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// The install is slow, so all tests share it.
beforeAll(async () => {
  const packed = await run('npm', ['pack', '--json', '--pack-destination', folder], CHECKOUT);
  const [{ filename }] = JSON.parse(packed);
  await run('npm', [
    'install',
    '--prefix=.',
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    `./${filename}`,
  ]);
}, 900_000);

describe('the package, installed from a tarball', () => {
  it("puts no `node` before the user's own", () => {
    expect(existsSync(join(folder, 'node_modules/.bin/node'))).toBe(false);
  });

  it('gives a newcomer a linked site by the quick start', async () => {
    const command = join(folder, 'node_modules/.bin/langtour');
    const project = writeProject();
    await run(command, ['init'], project);
    await run(command, ['build', '--strict'], project);

    const { symbols } = JSON.parse(readFileSync(join(project, 'dist/api.json'), 'utf8'));
    const add = symbols.find(({ name }) => name === 'add');
    expect(readFileSync(join(project, 'dist/index.html'), 'utf8')).toContain(`href="${add.url}"`);
  });

  it('exports the integration', async () => {
    const script = `console.log((await import('langtour')).default().name)`;
    expect(await run(process.execPath, ['--input-type=module', '-e', script])).toBe('langtour\n');
  });

  it.each(Object.keys(TSCONFIGS))("type-checks a consumer's file under %s", async (name) => {
    const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    const args = [tsc, '--project', `tsconfig.${name}.json`, '--noEmit', '--listFiles'];
    const files = (await run(process.execPath, args)).split('\n');

    const ours = files.filter((file) => file.includes('/node_modules/langtour/'));
    expect(ours).toContainEqual(expect.stringMatching(/types\/index\.d\.ts$/));
    expect(ours.filter((file) => !file.includes('/langtour/types/'))).toEqual([]);
  });

  it('passes publint in strict mode', async () => {
    const { messages, pkg } = await publint({ pkgDir: installed, pack: false, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });
});
