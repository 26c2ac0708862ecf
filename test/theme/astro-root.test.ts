import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { makeAstroRoot } from '../../src/theme/astro-root.ts';
import { writeProject } from '../support/project.ts';

vi.mock('node:fs', { spy: true });

it('the theme is compiled outside a project that can hold no symbolic link', () => {
  const folder = writeProject();
  const modules = writeProject();
  vi.mocked(fs.symlinkSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  });

  const root = makeAstroRoot(folder, modules);
  expect(root).not.toContain(folder);
  expect(fs.realpathSync(join(root, 'node_modules'))).toBe(modules);
  fs.rmSync(root, { recursive: true });
});
