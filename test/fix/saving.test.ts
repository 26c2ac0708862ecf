import { execFileSync } from 'node:child_process';
import { chmodSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../../src/cli/check.ts';
import { planFixes } from '../../src/fix/fix-project.ts';
import { saveFixes } from '../../src/fix/save.ts';
import { readProject } from '../../src/project/project.ts';
import { readTree, writeProject } from '../support/project.ts';
import { check, fenced, fix, LIBRARY, mended, plan, projectWith, read, STALE } from './fixing.ts';

const disk = vi.hoisted(() => ({ fullAt: undefined as string | undefined }));
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  function writeOrFail(path, data, options) {
    if (!disk.fullAt || !path.includes(disk.fullAt)) return fs.writeFileSync(path, data, options);
    fs.writeFileSync(path, data.slice(0, 5), options);
    throw new Error('no space left on device');
  }
  return { ...fs, writeFileSync: writeOrFail };
});

afterEach(() => {
  disk.fullAt = undefined;
});

const BLOCK = fenced(STALE);
const TWO_PAGES = { 'docs/a.md': BLOCK, 'docs/b.md': BLOCK };

async function command(...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text;
      return true;
    }),
  );
  try {
    const status = await run(args);
    return { status, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

describe('saving', () => {
  test("keeps a file's mode", async () => {
    const root = projectWith(TWO_PAGES);
    chmodSync(join(root, 'docs/a.md'), 0o775);
    await fix(root);
    expect(read(root, 'docs/a.md')).toBe(mended(BLOCK));
    expect(statSync(join(root, 'docs/a.md')).mode & 0o777).toBe(0o775);
  });

  test('refuses a read-only file before it writes any', async () => {
    const root = projectWith(TWO_PAGES);
    chmodSync(join(root, 'docs/b.md'), 0o444);
    const before = readTree(root);
    await expect(fix(root)).rejects.toThrow('`docs/b.md` cannot be fixed (it is read-only). No');
    expect(readTree(root)).toEqual(before);
  });

  test('leaves each file whole, and no other file, if the disk fills up', async () => {
    const root = projectWith(TWO_PAGES);
    const before = readTree(root);
    disk.fullAt = 'b.md';
    await expect(fix(root)).rejects.toThrow(/`docs\/b.md` .*no space.*fixed: `docs\/a.md`/);
    expect(readTree(root)).toEqual({ ...before, 'docs/a.md': mended(before['docs/a.md']) });
  });

  test('keeps what the author wrote after the fixes were planned', async () => {
    const root = projectWith(TWO_PAGES);
    const { files } = await plan(root);
    writeFileSync(join(root, 'docs/b.md'), 'New');
    expect(() => saveFixes(files)).toThrow('it changed while it was being checked');
    expect(read(root, 'docs/b.md')).toBe('New');
  });

  test('edits no line that moved after it was checked', async () => {
    const root = projectWith(TWO_PAGES);
    const site = await check(await readProject(root));
    writeFileSync(join(root, 'docs/b.md'), BLOCK.replace('print', '_ = print'));
    await expect(planFixes(site, check)).rejects.toThrow('`docs/b.md` changed');
  });
});

describe('the command', () => {
  test('--fix reports what it mended, and succeeds if nothing is left', async () => {
    const root = projectWith(TWO_PAGES);
    const { status, stderr } = await command(root, '--fix');
    expect(stderr).toContain('Fixed 2 problems in 2 files.');
    expect(status).toBe(0);
  });

  test('--format json gives each edit in characters', async () => {
    const { stdout } = await command(projectWith({ 'docs/a.md': BLOCK }), '--format', 'json');
    expect(JSON.parse(stdout).diagnostics[0].fix).toEqual([
      { line: 2, column: 17, endLine: 2, endColumn: 23, text: 'norm' },
      { line: 4, column: 13, endLine: 4, endColumn: 19, text: 'norm' },
    ]);
  });

  test('--dry-run writes nothing, and git applies its diff', async () => {
    const files = {
      'docs/with space.md': BLOCK,
      'docs/café.md': BLOCK.trimEnd(),
      'docs/crlf.md': BLOCK.replaceAll('\n', '\r\n'),
      'docs/cr.md': BLOCK.replaceAll('\n', '\r'),
      'docs/mark.md': `\uFEFF${BLOCK}`,
    };
    const root = projectWith(files);
    const before = readTree(root);

    const { status, stdout } = await command(root, '--fix', '--dry-run');
    expect(status).toBe(1);
    expect(readTree(root)).toEqual(before);

    execFileSync('git', ['apply'], { cwd: root, input: stdout, stdio: 'pipe' });
    for (const [path, text] of Object.entries(files)) expect(read(root, path)).toBe(mended(text));
  });

  test('--dry-run starts its paths above the project if a library lies there', async () => {
    const area = `"""Measures.\n\n${BLOCK}"""\n`;
    const top = writeProject({
      'site/langtour.yaml': 'pages: docs\nlibraries: [{ path: ../geo }]\n',
      'site/docs/a.md': BLOCK,
      'geo/__init__.mojo': LIBRARY,
      'geo/area.mojo': area,
    });
    execFileSync('git', ['init', '--quiet'], { cwd: top, stdio: 'pipe' });

    const { stdout, stderr } = await command(join(top, 'site'), '--fix', '--dry-run');
    execFileSync('git', ['apply'], { cwd: top, input: stdout, stdio: 'pipe' });

    expect(stderr).toContain('The paths start at `../`');
    expect(read(top, 'geo/area.mojo')).toBe(mended(area));
    expect(read(top, 'site/docs/a.md')).toBe(mended(BLOCK));
  });
});
