/** What the rules of the link policy are given. */
import type { SymbolUrls } from '../api/symbols/urls.ts';
import type { PagePlan } from '../pages/plan.ts';
import type { FileAccess } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import type { StaticFiles } from '../project/static-files.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { LinkSource } from './destination.ts';
import type { LinkedFile } from './linked-files.ts';
import type { FileTarget } from './targets.ts';

export interface LinkInputs {
  project: Project;
  plan: PagePlan;
  files: FileAccess;
  staticFiles: StaticFiles;
  base: string;
  resolver: Resolver;
  urls: SymbolUrls;
}

/** A link that leads to none of the author's pages. */
export interface OtherLink {
  written: string;
  target: FileTarget;
  /** The file or folder that it names, if there is one. */
  file: LinkedFile | undefined;
  from: LinkSource;
}
