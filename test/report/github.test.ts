import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { aboutFile, locate } from '../../src/model/diagnostic.ts';
import { asAnnotations, asText } from '../../src/report/diagnostics.ts';
import { writeProject } from '../support/project.ts';

afterEach(() => vi.unstubAllEnvs());

it('prints nothing from a source, a file name or a message as a workflow command', () => {
  vi.stubEnv('GITHUB_ACTIONS', 'true');
  const source = { path: '::error::a.md', text: '::error::x ##[error]y' };
  const span = { start: 20, end: 21 };
  const diagnostics = locate(source, [{ code: 'syntax', span, message: 'Odd.\n ::error::z' }]);
  expect(asText(diagnostics).trimEnd().split('\n')).toEqual([
    '| ::error::a.md:1:21 warning syntax',
    '  | ::error::x ## [error]y',
    '  |                      ^',
    '  Odd.',
    '  | ::error::z',
  ]);
});

it("starts an annotation's path at the workspace, whatever the working folder", () => {
  const workspace = writeProject({ 'site/a.md': '' });
  vi.stubEnv('GITHUB_WORKSPACE', workspace);
  const text = asAnnotations([aboutFile('a.md', 'syntax', 'Odd.')], join(workspace, 'site'));
  expect(text).toMatch(/^::warning file=site\/a\.md,/);
});
