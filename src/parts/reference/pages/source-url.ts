/** The link from a declaration to its line in the repository. */
import { type LibrarySource, projectPath } from '../../../model/library.ts';
import type { ApiEntry } from '../../../model/symbol.ts';
import { encodePath } from '../../../model/url.ts';
import { type Forge, forgeUrl } from '../../../project/forge.ts';

/** The default branch in the URL of a file on GitHub, GitLab or sourcehut. */
const BRANCH = /(?<=\/(?:blob|tree)\/)(?:main|master|trunk|develop|HEAD)(?=\/)/;

/** Matches a path that starts with `..`, `/` or a drive letter. */
const OUTSIDE_PROJECT = /^(?:\.\.(?:\/|$)|\/|[a-z]:)/i;

const JSON_FILE = /\.json$/i;
const PLACEHOLDER = /\{(file|line)\}/g;

export interface SourceOrigin {
  /** A URL with the placeholders `{file}` and `{line}`. */
  template: string | undefined;
  library: Pick<LibrarySource, 'folder'>;
  /** Whether the template is the library's own, rather than the project's. */
  own: boolean;
  /** The git ref that the sources were read from, unless they are the work tree's. */
  ref?: string;
  /** What gives the link if there is no template. */
  forge?: Forge;
}

/**
 * Fills in the template. `{file}` is relative to the project, or to the library if that has its own
 * template or lies outside the project. Returns undefined if the library was read from JSON, or if
 * the template has no branch that an earlier version's ref could replace.
 */
export function sourceUrl(
  { template, library, own, ref, forge }: SourceOrigin,
  { file, line }: ApiEntry['source'],
): string | undefined {
  if (file === '' || JSON_FILE.test(library.folder)) return undefined;
  if (template === undefined) {
    return forge && forgeUrl(forge, projectPath(library, file), { line, ref });
  }
  if (ref !== undefined && !BRANCH.test(template)) return undefined;

  const startsAtLibrary = own || OUTSIDE_PROJECT.test(library.folder);
  const path = encodePath(startsAtLibrary ? file : projectPath(library, file));
  const atRef = ref === undefined ? template : template.replace(BRANCH, () => encodePath(ref));
  return atRef.replace(PLACEHOLDER, (_, name) => (name === 'file' ? path : String(line)));
}
