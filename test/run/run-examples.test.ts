import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { saveResults } from '../../src/run/save-results.ts';
import { mojoCompiler } from '../support/mojo-compiler.ts';
import { COMMAND, langtour, writeFiles, writeProject } from '../support/project.ts';

const block = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const read = (root: string, path: string) =>
  existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '';
const records = (root: string) =>
  Object.values<Record<string, string>>(JSON.parse(read(root, 'langtour-results.json')).results);

/** Puts a shell script on the project's search path. It logs each start, and then runs `body`. */
function install(root: string, name: string, body: string) {
  writeFiles(root, { [`bin/${name}`]: `#!/bin/sh\necho "$1" >> '${root}/starts'\n${body}\n` });
  chmodSync(join(root, 'bin', name), 0o755);
}

/** Runs `langtour check`. `starts` has the first argument of each start of a compiler. */
async function run(root: string, ...flags: string[]) {
  rmSync(join(root, 'starts'), { force: true });
  const env = { PATH: `${join(root, 'bin')}:/usr/bin:/bin` };
  const { status, stdout, stderr } = await langtour(['check', root, '--format', 'json', ...flags], {
    env,
  });
  const diagnostics: Record<string, string>[] = JSON.parse(stdout).diagnostics;
  const reported = diagnostics.map(({ line, code }) => `${line} ${code}`);
  return {
    status,
    stderr,
    diagnostics,
    reported,
    starts: read(root, 'starts').split('\n').filter(Boolean),
  };
}

async function builtPage(root: string) {
  expect(await langtour(['build', root])).toMatchObject({ status: 0 });
  return read(root, 'dist/index.html');
}

const CONFIG =
  'runners:\n  toy: { commands: [[toy, "{entry}"]], version: [toy, --version], name: Toy }\n';
/** The script of a compiler for the language Toy, whose programs are shell scripts. */
const toy = (version: string) =>
  `if [ "$1" = --version ]; then echo "toy v${version}"; else . "./$1"; fi`;

function toyProject(page: string | Uint8Array, config = '') {
  const root = writeProject({ 'langtour.yaml': CONFIG + config, 'docs/index.md': page });
  install(root, 'toy', toy('1.5'));
  return root;
}

describe('with a configured runner', () => {
  it('runs only with --run, only what changed, and all for --force or a new compiler', async () => {
    const root = toyProject(
      block('toy', 'echo 1') + block('toy', 'echo 1') + block('toy no-test', 'echo 3'),
    );
    expect(await run(root)).toMatchObject({ status: 0, starts: [] });
    const first = await run(root, '--run');
    expect(first).toMatchObject({ status: 0, starts: ['--version', 'main.toy'] });
    expect(first.stderr).toContain('docs/index.md:9 not run: it is marked `no-test`');
    expect((await run(root, '--run')).starts).toEqual([]);
    expect((await run(root, '--run', '--force')).starts).toEqual(['--version', 'main.toy']);
    install(root, 'toy', toy('1.10'));
    await run(root, '--run');
    expect(records(root)).toMatchObject([{ compiler: 'Toy 1.10', stdout: '1\n' }]);
    writeFiles(root, { 'docs/index.md': block('toy', 'echo 2') });
    await run(root, '--run');
    expect(records(root)).toMatchObject([{ stdout: '2\n' }]);
  });

  it('compares outputs and expected errors', async () => {
    const failing = 'echo "$PWD/main.toy: no such name" >&2; exit 1';
    const { reported, status } = await run(
      toyProject(
        [
          block('toy', 'echo "a  "; echo') + block('output', 'a'),
          block('toy', 'echo b') + block('output', 'c'),
          block('toy expect=error', failing) + block('output', 'main.toy: no such'),
          block('toy expect=error', failing) + block('output', 'another error'),
          block('toy expect=error', 'true') +
            block('toy', failing) +
            block('toy expect=error', 'yes'),
        ].join(''),
      ),
      '--run',
    );
    expect(status).toBe(1);
    expect(reported).toEqual([
      '13 wrong-output',
      '29 wrong-output',
      '33 run-failed',
      '37 run-failed',
      '41 run-failed',
    ]);
  });

  it('shows "Ran with" and the output only while the page agrees with the record', async () => {
    const page =
      block('toy', 'echo "<b>$((6 * 7))"') +
      block('toy', 'exit 1') +
      block('toy', 'echo b') +
      block('output', 'c');
    const root = toyProject(page);
    await run(root, '--run');
    const html = await builtPage(root);
    expect(html.match(/Ran with[^<]*/g)).toEqual(['Ran with Toy 1.5']);
    expect(html).toContain('<samp>&lt;b&gt;42</samp>');
    writeFiles(root, { 'docs/index.md': page.replace('7', '8') });
    expect(await builtPage(root)).not.toContain('Ran with');
  });

  it('does not overwrite a damaged results file', async () => {
    const root = toyProject(block('toy', 'echo 1'));
    writeFiles(root, { 'langtour-results.json': '<<<<<<< HEAD' });
    expect(await run(root, '--run')).toMatchObject({
      status: 1,
      reported: ['1 unreadable-file'],
      starts: [],
    });
    expect(read(root, 'langtour-results.json')).toBe('<<<<<<< HEAD');
  });

  it('reports a missing compiler, and keeps its records', async () => {
    const root = toyProject(block('toy', 'echo 1'));
    await run(root, '--run');
    rmSync(join(root, 'bin/toy'));
    writeFiles(root, { 'docs/index.md': block('toy expect=error', 'exit 1') });
    const { status, diagnostics, stderr } = await run(root, '--run');
    expect(status).toBe(1);
    expect(diagnostics).toMatchObject([
      { code: 'run-failed', message: expect.stringContaining('`toy` is not installed') },
    ]);
    expect(stderr).toContain('Whole programs: 1 not run.');
    expect(records(root)).toMatchObject([{ stdout: '1\n' }]);
  });

  it.each([
    ['UTF-8 with a byte-order mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('updates stale blocks in %s, and not one other byte', async (_, encode) => {
    const rest =
      block('toy', 'echo 3') +
      block('output', '3  ') +
      block('toy', 'exit 1') +
      block('output', 'kept').trimEnd();
    const page = (stale: string) =>
      `# É🔥 \n\n- x\n\n  ~~~toy\n  echo é; echo 2\n  ~~~\n\n  ~~~output\n${stale}\n  ~~~\n\n${rest}`.replaceAll(
        '\n',
        '\r\n',
      );
    const root = toyProject(encode(page('  old')));
    const { reported } = await run(root, '--run', '--update');
    expect(readFileSync(join(root, 'docs/index.md'))).toEqual(encode(page('  é\n  2')));
    expect(reported).toEqual(['22 run-failed']);
  });

  it('writes no file outside the temporary folder, and removes that', async () => {
    const root = toyProject('');
    writeFiles(root, {
      'docs/index.md': block(
        `toy title="../../../../..${root}/escaped.toy"`,
        `pwd > '${root}/folder'`,
      ),
    });
    expect((await run(root, '--run')).status).toBe(0);
    expect(readdirSync(root)).not.toContain('escaped.toy');
    const workingFolder = read(root, 'folder').trim();
    expect(workingFolder).toContain('langtour-run-');
    expect(existsSync(workingFolder), workingFolder).toBe(false);
  });

  it('stops its programs when it is interrupted, and records nothing of them', async () => {
    const root = toyProject('');
    writeFiles(root, {
      'docs/index.md': block('toy expect=error', `echo $$ > '${root}/pid'; exec sleep 200`),
    });
    const child = spawn(process.execPath, [COMMAND, 'check', root, '--run'], {
      env: { PATH: `${root}/bin:/usr/bin:/bin` },
      stdio: 'ignore',
    });
    await expect.poll(() => read(root, 'pid'), { timeout: 120_000 }).toMatch(/\d\n/);
    child.kill('SIGINT');
    await once(child, 'exit');
    expect(() => process.kill(Number(read(root, 'pid')), 0)).toThrow('ESRCH');
    expect(read(root, 'langtour-results.json')).toBe('');
  });
});

it('keeps what another run has recorded meanwhile, in order of key', async () => {
  const root = writeProject();
  const record = (stdout: string) =>
    new Map([[stdout, { language: 'toy', compiler: 'Toy', outcome: 'ok' as const, stdout }]]);
  await saveResults(root, record('old'), []);
  await Promise.all([saveResults(root, record('b'), ['old']), saveResults(root, record('a'), [])]);
  expect(records(root).map(({ stdout }) => stdout)).toEqual(['a', 'b']);
});

describe('with the real Mojo compiler', () => {
  function mojoProject(files: Record<string, string>, skip: (reason: string) => never) {
    const compiler = mojoCompiler();
    if (compiler.skip !== undefined) return skip(compiler.skip);
    const root = writeProject(files);
    install(root, 'mojo', `exec '${compiler.path}' "$@"`);
    return root;
  }

  it('passes a right output, fails a wrong one, and starts no compiler a second time', async ({
    skip,
  }) => {
    const program =
      '# In `main.mojo`\nfrom sums import double\nfrom seed import seed\ndef main():\n    print(double(seed()))\n' +
      '# In `seed.mojo`\ndef seed() -> Int:\n    return 21';
    const library = (factor: number) => ({
      'sums/__init__.mojo': `def double(n: Int) -> Int:\n    return ${factor} * n\n`,
    });
    const root = mojoProject(
      {
        'langtour.yaml': 'libraries: [{ path: sums }]\nrun: { seconds: 200 }\n',
        'docs/index.md':
          block('mojo', program) +
          block('output', '42') +
          block('mojo', program) +
          block('output', '43'),
        ...library(2),
      },
      skip,
    );
    expect(await run(root, '--run')).toMatchObject({
      reported: ['27 wrong-output'],
      starts: ['--version', 'run'],
    });
    expect(await run(root, '--run')).toMatchObject({ reported: ['27 wrong-output'], starts: [] });
    expect((await builtPage(root)).match(/Ran with Mojo 1\.2/g)).toHaveLength(1);
    writeFiles(root, library(3));
    expect(await builtPage(root)).not.toContain('Ran with');
  });

  it('stops an endless loop', async ({ skip }) => {
    const page = block(
      'mojo',
      'from std.time import sleep\ndef main():\n    while True:\n        sleep(0.1)',
    );
    const root = mojoProject(
      { 'langtour.yaml': 'run: { seconds: 10 }\n', 'docs/index.md': page },
      skip,
    );
    expect((await run(root, '--run')).diagnostics).toMatchObject([
      { code: 'run-failed', message: expect.stringContaining('time limit of 10 s') },
    ]);
  });
});
