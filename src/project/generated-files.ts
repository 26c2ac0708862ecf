/** Asks git for signs that a missing file is one that a tool writes. */
import { type FileDependencies, QUESTION_MARK } from '../model/file-dependencies.ts';
import { runGit } from '../system/git-process.ts';

/**
 * Paths are relative to the project. Without git or a repository, there are no such signs. An answer
 * depends on files that only git knows, so it is itself recorded in `dependencies`.
 */
export interface GeneratedFiles {
  /** Whether git ignores any of these paths, which need not exist. */
  isIgnored(paths: readonly string[], dependencies: FileDependencies): boolean;
  /** Returns a script or workflow in which a file's name is written. */
  scriptNaming(name: string, dependencies: FileDependencies): string | undefined;
  /** Returns the present answer to a question that was recorded. */
  answer(question: string): string;
}

/** Each question starts a process, so a site with very many broken links stops asking. */
const MAX_QUESTIONS = 300;
const SCRIPTS = ['*.py', '*.sh', '*.mjs', '*Makefile', '*justfile', '.github/workflows'];
const CHECK_IGNORE = ['check-ignore', '--no-index', '-z', '--stdin'];
const FIND_WORD = ['grep', '-l', '-z', '-w', '-F', '-e'];
/** What starts each kind of question. One is read from a cache file, so it holds no git options. */
const IS_IGNORED = `${QUESTION_MARK}ignored `;
const IS_NAMED = `${QUESTION_MARK}named `;
/** Git reads a leading colon as an instruction, and refuses a path outside the repository. */
const UNUSABLE_PATH = /^(\.\.|:)|\0/;

export function createGeneratedFiles(root: string): GeneratedFiles {
  const answers = new Map<string, string>();
  let hasRepository = true;

  /** An answer is the first path that git prints, or `''`. */
  function answer(question: string): string {
    if (!hasRepository || answers.has(question) || answers.size >= MAX_QUESTIONS) {
      return answers.get(question) ?? '';
    }
    const { error, stdout, stderr } = question.startsWith(IS_IGNORED)
      ? runGit(root, CHECK_IGNORE, question.slice(IS_IGNORED.length))
      : runGit(root, [...FIND_WORD, question.slice(IS_NAMED.length), '--', ...SCRIPTS], '');
    if (error || stderr.includes('not a git repository')) hasRepository = false;
    const [first = ''] = hasRepository ? stdout.toString().split('\0') : [];
    answers.set(question, first);
    return first;
  }

  function ask(question: string, dependencies: FileDependencies): string {
    const path = answer(question);
    dependencies.set(question, path);
    return path;
  }

  return {
    answer,
    isIgnored(paths, dependencies) {
      const input = ['.', ...paths.filter((path) => !UNUSABLE_PATH.test(path))].join('\0');
      const first = ask(IS_IGNORED + input, dependencies);
      // A project that is ignored as a whole, as a build folder is, says nothing about its files.
      return first !== '' && first !== '.';
    },
    scriptNaming(name, dependencies) {
      if (/\p{Cc}/u.test(name)) return undefined;
      return ask(IS_NAMED + name, dependencies) || undefined;
    },
  };
}
