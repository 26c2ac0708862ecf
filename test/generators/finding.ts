/** Finds the site in a small project. */
import { findSite, type SearchOptions } from '../../src/generators/find-site.ts';
import { writeProject } from '../support/project.ts';

/** Pages with only a heading, in one folder. */
export function pagesIn(folder: string, ...paths: string[]) {
  return Object.fromEntries(paths.map((path) => [`${folder}/${path}`, '# Page\n']));
}

/** Each note is `file:line topic`. */
export function found(files: Record<string, string>, options?: SearchOptions) {
  const site = findSite(writeProject(files), options);
  if (!site) throw new Error('No site was found.');
  const notes = site.notes.map(({ file, line, topic }) => `${file}:${line} ${topic}`);
  return { ...site, ...site.settings, notes };
}
