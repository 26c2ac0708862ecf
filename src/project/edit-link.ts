import { editUrl } from '../hosting/edit-url.ts';
import { forgeUrl } from './forge.ts';
import type { Project } from './project.ts';

/**
 * Returns the URL of "Edit this page" for a file of the project: from the `edit` template, or else
 * from the forge. The template takes `inPages` for a file that lies outside the project.
 */
export function editLink(
  { config, forge }: Pick<Project, 'config' | 'forge'>,
  path: string,
  inPages: string = path,
): string | undefined {
  if (config.edit) return editUrl(config.edit, path.startsWith('..') ? inPages : path);
  return forge && forgeUrl(forge, path, { view: 'edit' });
}
