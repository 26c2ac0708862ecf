import { resolve } from 'node:path';
import type { Project } from '../project/project.ts';
import type { ThemeInputs } from './virtual-modules.ts';

/** Returns what the theme is compiled with for a project, whose pages have these scripts. */
export function themeInputs(project: Project, scripts: ThemeInputs['scripts']): ThemeInputs {
  const { root, config, generator } = project;
  const components = Object.entries(config.components).flatMap(([name, path]) =>
    path === undefined ? [] : [[name, resolve(root, path)]],
  );
  return {
    root,
    siteFolder: generator?.folder,
    scripts,
    components: Object.fromEntries(components),
  };
}
