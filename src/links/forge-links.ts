/** Links into the project's repository. */
import { encodePath } from '../model/url.ts';
import type { Project } from '../project/project.ts';
import { type Destination, urlSuffix } from './destination.ts';
import type { LinkedFile } from './linked-files.ts';
import type { FileTarget } from './targets.ts';

/** Leads to the file in the project's repository, if the config has a `source` template. */
export function inRepository(
  { config }: Project,
  { path }: LinkedFile,
  { fragment }: FileTarget,
): Destination | undefined {
  if (!config.source || path.startsWith('..')) return undefined;
  const withoutLine = config.source.replace(/#.*/, '');
  return { href: withoutLine.replace('{file}', encodePath(path)) + urlSuffix({ fragment }) };
}
