import type { LanguageAdapter } from '../model/adapter.ts';

const LONGEST_NAME = 300;

function hasExtension(name: string, { extensions }: LanguageAdapter): boolean {
  const lower = name.toLowerCase();
  return extensions.some(
    (extension) => lower.endsWith(extension) && lower.length > extension.length,
  );
}

/** Whether a title names a file. Any other is a caption. */
export function isFileName(title: string, adapter: LanguageAdapter | undefined): boolean {
  if (title.length > LONGEST_NAME) return false;
  return adapter ? hasExtension(title, adapter) : /^\S+\.[a-z]\w*$/i.test(title);
}

/** The name in a comment such as ``// In `Greet.hylo` ``, `# File: a.mojo` or, `bare`, `# a.mojo`. */
export function fileComment(
  line: string,
  adapter: LanguageAdapter,
): { name: string; bare: boolean } | undefined {
  if (line.length > LONGEST_NAME) return undefined;
  let words = line.slice(adapter.lineComment.length);
  // Lisps repeat the comment sign. Elsewhere a longer opener starts a doc comment.
  if (adapter.lineComment === ';') words = words.replace(/^;+/, '');
  const [, lead, quoted, plain] =
    /^\s*(in\s+(?:file\s+)?|file(?:name)?:?\s+)?(?:[`"]([^`"]+)[`"]|([^\s`":]+?))[:.]?\s*$/i.exec(
      words,
    ) ?? [];
  const name = quoted ?? plain;
  // Without a space, `//! a.hylo` and the like are other kinds of comment.
  if (lead === undefined && !/^\s/.test(words)) return undefined;
  return name !== undefined && hasExtension(name, adapter)
    ? { name, bare: lead === undefined }
    : undefined;
}

/** The place of a named file in its example's folder. No name leads out of that folder, or looks like an option. */
export function pathInFolder(name: string): string {
  const segments = name
    .split(/[/\\]/)
    .filter((segment) => segment !== '' && segment !== '.' && segment !== '..');
  return segments.map((segment) => segment.replace(/^[-@]|[\p{Cc}:]/gu, '_')).join('/') || '_';
}
