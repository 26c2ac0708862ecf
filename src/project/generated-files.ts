/** Asks git for signs that a missing file is one that a tool writes. */
import { runGit } from '../system/git-process.ts';

/** Paths are relative to the project. Without git or a repository, there are no such signs. */
export interface GeneratedFiles {
  /** Whether git ignores any of these paths, which need not exist. */
  isIgnored(paths: readonly string[]): boolean;
  /** Returns a script or workflow in which a file's name is written. */
  scriptNaming(name: string): string | undefined;
}

/** Each question starts a process, so a site with very many broken links stops asking. */
const MAX_QUESTIONS = 300;
const SCRIPTS = ['*.py', '*.sh', '*.mjs', '*Makefile', '*justfile', '.github/workflows'];
/** Git reads a leading colon as an instruction, and refuses a path outside the repository. */
const UNUSABLE_PATH = /^(\.\.|:)|\0/;

export function createGeneratedFiles(root: string): GeneratedFiles {
  const answers = new Map<string, string[]>();
  let hasRepository = true;

  /** Returns the paths that git prints. */
  function ask(args: string[], input: string): string[] {
    const key = JSON.stringify([args, input]);
    if (!hasRepository || answers.has(key) || answers.size >= MAX_QUESTIONS) {
      return answers.get(key) ?? [];
    }
    const { error, stdout, stderr } = runGit(root, args, input);
    if (error || stderr.includes('not a git repository')) hasRepository = false;
    const paths = hasRepository ? stdout.toString().split('\0').filter(Boolean) : [];
    answers.set(key, paths);
    return paths;
  }

  return {
    isIgnored(paths) {
      const input = ['.', ...paths.filter((path) => !UNUSABLE_PATH.test(path))].join('\0');
      const [first] = ask(['check-ignore', '--no-index', '-z', '--stdin'], input);
      // A project that is ignored as a whole, as a build folder is, says nothing about its files.
      return first !== undefined && first !== '.';
    },
    scriptNaming(name) {
      if (/\p{Cc}/u.test(name)) return undefined;
      return ask(['grep', '-l', '-z', '-w', '-F', '-e', name, '--', ...SCRIPTS], '')[0];
    },
  };
}
