/** Recognises the file names in a block's title and comments, and makes them safe as paths. */
import type { LanguageAdapter } from '../model/adapter.ts';

export interface FileComment {
  name: string;
  /** Whether the comment is only the name, with no `In` or `File:` before it. */
  bare: boolean;
}

const LONGEST_NAME = 300;
const NAME_WITH_EXTENSION = /^\S+\.[a-z]\w*$/i;

const INTRODUCTION = /(in\s+(?:file\s+)?|file(?:name)?:?\s+)/.source;
const QUOTED_NAME = /[`"]([^`"]+)[`"]/.source;
const PLAIN_NAME = /([^\s`":]+?)/.source;
const FILE_COMMENT = new RegExp(
  String.raw`^\s*${INTRODUCTION}?(?:${QUOTED_NAME}|${PLAIN_NAME})[:.]?\s*$`,
  'i',
);

/** A leading `-` or `@`, which a compiler would read as an option; a control character; a colon. */
const UNSAFE_IN_PATH = /^[-@]|[\p{Cc}:]/gu;

function hasExtension(name: string, { extensions }: LanguageAdapter): boolean {
  const lowerCaseName = name.toLowerCase();
  return extensions.some(
    (extension) => lowerCaseName.endsWith(extension) && lowerCaseName.length > extension.length,
  );
}

/** Whether a title is a file name, as opposed to a caption. */
export function isFileName(title: string, adapter: LanguageAdapter | undefined): boolean {
  if (title.length > LONGEST_NAME) return false;
  return adapter ? hasExtension(title, adapter) : NAME_WITH_EXTENSION.test(title);
}

/**
 * Reads a line comment such as ``// In `Greet.hylo` ``, `# File: a.mojo` or `# a.mojo`. Returns
 * undefined if it does not name a file of the adapter's language.
 */
export function readFileComment(line: string, adapter: LanguageAdapter): FileComment | undefined {
  if (line.length > LONGEST_NAME) return undefined;
  let content = line.slice(adapter.lineComment.length);
  // Lisps repeat the comment sign. In other languages a longer opener starts a doc comment.
  if (adapter.lineComment === ';') content = content.replace(/^;+/, '');

  const [, introduction, quotedName, plainName] = FILE_COMMENT.exec(content) ?? [];
  const name = quotedName ?? plainName;
  if (name === undefined || !hasExtension(name, adapter)) return undefined;

  const bare = introduction === undefined;
  // Without a space, the first character belongs to another kind of comment, as in `//!a.hylo`.
  if (bare && !/^\s/.test(content)) return undefined;
  return { name, bare };
}

/**
 * Returns the path of a named file inside its example's folder. The path never leads out of that
 * folder, and never looks like a command-line option.
 */
export function pathInFolder(name: string): string {
  const segments = name
    .split(/[/\\]/)
    .filter((segment) => segment !== '' && segment !== '.' && segment !== '..')
    .map((segment) => segment.replace(UNSAFE_IN_PATH, '_'));
  return segments.join('/') || '_';
}
