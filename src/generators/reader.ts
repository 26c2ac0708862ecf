/** What langtour must know of a generator. Each one has a file here, and a line in `readers.ts`. */
import type { GeneratorId } from '../model/generator.ts';
import type { ProjectFiles } from './config/project-files.ts';
import type { SiteDraft } from './site-draft.ts';

export interface Folder {
  /** Relative to the project. */
  path: string;
  /** The names of its entries. */
  names: ReadonlySet<string>;
}

/** The file by which a site is recognised. */
export interface Marker {
  /** Relative to the folder. */
  file: string;
  /** True if the file is also common where there is no such site. */
  isWeak?: boolean;
}

export interface SiteReader {
  id: GeneratorId;
  name: string;
  /** Called for every folder that is searched, so it reads a file only if `names` suggests a site. */
  recognise(folder: Folder, files: ProjectFiles): Marker | undefined;
  /** Fills in the draft from the site's config. */
  read(site: SiteDraft): void;
  /** For a tool that writes pages for another generator: the folder that it writes them to. */
  outputOf?(config: string, files: ProjectFiles): string | undefined;
}

/** Returns the first of these files that the folder has. */
export function markerAmong(folder: Folder, names: readonly string[]): Marker | undefined {
  const file = names.find((name) => folder.names.has(name));
  return file === undefined ? undefined : { file };
}
