import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { forgeUrl } from '../../src/project/forge.ts';
import { readProject } from '../../src/project/project.ts';
import { parseRepository } from '../../src/project/repository.ts';
import { writeFiles, writeProject } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

const KETTLE = 'https://github.com/ada/kettle';

function repository(files: Record<string, string>, remote = `${KETTLE}.git`) {
  const root = writeProject(files);
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, stdio: 'ignore' });
  git('init', '-b', 'trunk');
  git('remote', 'add', 'origin', remote);
  git('add', '.');
  return { root, git };
}

describe('a repository’s address', () => {
  test.each([
    ['git@github.com:ada/kettle.git', KETTLE],
    ['ssh://git@ssh.github.com:443/ada/kettle.git', KETTLE],
    ['https://ada:secret@github.com/ada/kettle.git', KETTLE],
    ['git+https://github.com/ada/kettle/tree/main/guide?token=secret', KETTLE],
    ['https://gitlab.com/home/ada/kettle/-/tree/main', 'https://gitlab.com/home/ada/kettle'],
    ['git@git.sr.ht:~ada/kettle', 'https://git.sr.ht/~ada/kettle'],
    ['/srv/git/kettle.git', undefined],
    ['javascript:alert(1)', undefined],
  ])('%s is read as %s', (address, url) => {
    expect(parseRepository(address)?.url).toBe(url);
  });
});

describe('the forge', () => {
  test.each([
    [KETTLE, '/blob/main/a%20b.md#L3'],
    ['https://gitlab.com/ada/kettle', '/-/blob/main/a%20b.md#L3'],
    ['https://codeberg.org/ada/kettle', '/src/branch/main/a%20b.md#L3'],
    ['https://bitbucket.org/ada/kettle', '/src/main/a%20b.md#lines-3'],
    ['https://git.sr.ht/~ada/kettle', '/tree/main/item/a%20b.md#L3'],
  ])('at %s shows a line at %s', async (url, rest) => {
    const { forge } = await readProject(writeProject({ 'README.md': '' }), { repository: url });
    expect(forgeUrl(forge, 'a b.md', { line: 3 })).toBe(url + rest);
  });

  test('gives edit links with the branch and the project’s folder, and a header link', async () => {
    const { root } = repository({ 'site/docs/index.md': '# Home' });
    const site = await siteOf(join(root, 'site'));
    expect(site.route('/').editUrl).toBe(`${KETTLE}/edit/trunk/site/docs/index.md`);
    expect(site.meta.headerLinks).toEqual([{ label: 'GitHub', url: KETTLE }]);
    expect(site.meta.title).toBe('kettle');
  });

  test('has no link to what is untracked or outside the repository', async () => {
    const { root } = repository({ 'README.md': '', 'src/a.txt': '' });
    writeFiles(root, { 'new.txt': '' });
    const { forge } = await readProject(root);
    expect(forgeUrl(forge, 'src/', { view: 'folder' })).toBe(`${KETTLE}/tree/trunk/src`);
    expect(forgeUrl(forge, 'new.txt')).toBeUndefined();
    expect(forgeUrl(forge, '../README.md')).toBeUndefined();
  });

  test('takes the remote’s default branch for one that is not pushed', async () => {
    const { root, git } = repository({ 'README.md': '' });
    git('-c', 'user.name=Ada', '-c', 'user.email=ada@example.org', 'commit', '-m', 'Start');
    git('update-ref', 'refs/remotes/origin/stable', 'HEAD');
    git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/stable');
    expect((await readProject(root)).forge?.branch).toBe('stable');
  });

  test('is none for an unknown host, or if the config says so', async () => {
    const unknown = repository({ 'README.md': '' }, 'git@example.org:ada/kettle.git');
    const refused = repository({ 'README.md': '', 'langtour.yaml': 'repository: false' });
    for (const { root } of [unknown, refused]) {
      const { forge, config } = await readProject(root);
      expect(forge).toBeUndefined();
      expect(config.headerLinks).toEqual([]);
    }
  });
});
