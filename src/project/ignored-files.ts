import { spawnSync } from 'node:child_process';

/** Each question starts a process, so a site with very many broken links stops asking. */
const MAX_QUESTIONS = 300;

/**
 * Returns a test for whether git ignores any of some paths, which need not exist. The paths are
 * relative to `root`. Without git or a repository, nothing is ignored.
 */
export function createIgnoreTest(root: string): (paths: readonly string[]) => boolean {
  const answers = new Map<string, boolean>();
  let hasRepository = true;

  function ask(paths: readonly string[]): boolean {
    // A project that is ignored as a whole, as a build folder is, says nothing about its files.
    const input = ['.', ...paths].join('\0');
    const args = ['check-ignore', '--no-index', '-z', '--stdin'];
    const { error, stdout, stderr } = spawnSync('git', args, {
      cwd: root,
      input,
      encoding: 'utf8',
    });
    if (error || stderr.includes('not a git repository')) hasRepository = false;
    return hasRepository && stdout !== '' && !stdout.startsWith('.\0');
  }

  return (paths) => {
    // Git reads a leading colon as an instruction, and refuses a path outside the repository.
    const inProject = paths.filter((path) => !/^(\.\.|:)|\0/.test(path));
    if (!hasRepository || inProject.length === 0) return false;
    const key = inProject.join('\0');
    if (!answers.has(key) && answers.size < MAX_QUESTIONS) answers.set(key, ask(inProject));
    return answers.get(key) ?? false;
  };
}
