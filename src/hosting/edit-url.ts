import { encodePath } from '../model/url.ts';

/** Fills `{file}` in the config's `edit` template with a path relative to the project. */
export function editUrl(template: string | undefined, file: string): string | undefined {
  return template?.replaceAll('{file}', () => encodePath(file));
}
