import { type LibrarySource, projectPath } from '../../../model/library.ts';
import type { ApiEntry } from '../../../model/symbol.ts';

/** The default branch in the URL of a file on GitHub, GitLab or sourcehut. */
const BRANCH = /(?<=\/(?:blob|tree)\/)(?:main|master|trunk|develop|HEAD)(?=\/)/;

export interface SourceOrigin {
  /** With `{file}` and `{line}`. */
  template: string | undefined;
  library: Pick<LibrarySource, 'folder'>;
  /** The template is the library's own, not the project's. */
  own: boolean;
  /** The git ref that the sources were read from, unless they are the work tree's. */
  ref?: string;
}

const encodePath = (path: string): string =>
  path.toWellFormed().split('/').map(encodeURIComponent).join('/');

/**
 * `{file}` is relative to the project; for a library's own template, or a library outside the project,
 * to the library. There is no link where the line would be another version's, or the file is no source.
 */
export function sourceUrl(
  { template, library, own, ref }: SourceOrigin,
  { file, line }: ApiEntry['source'],
): string | undefined {
  if (template === undefined || file === '' || /\.json$/i.test(library.folder)) return undefined;
  if (ref !== undefined && !BRANCH.test(template)) return undefined;
  const outside = /^(?:\.\.(?:\/|$)|\/|[a-z]:)/i.test(library.folder);
  const path = encodePath(own || outside ? file : projectPath(library, file));
  const atRef = ref === undefined ? template : template.replace(BRANCH, () => encodePath(ref));
  return atRef.replace(/\{(file|line)\}/g, (_, name) => (name === 'file' ? path : String(line)));
}
