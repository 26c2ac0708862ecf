import type { Config } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';

/** The keys of `langtour.yaml` that another generator's config can supply. */
export type FoundSettings = Partial<
  Pick<
    Config,
    | 'title'
    | 'description'
    | 'pages'
    | 'nav'
    | 'logo'
    | 'darkLogo'
    | 'logoReplacesTitle'
    | 'favicon'
    | 'repository'
    | 'edit'
    | 'redirects'
    | 'static'
    | 'lang'
    | 'headerLinks'
    | 'exclude'
  >
>;

/** A link of the sidebar or the header to API pages that a tool writes. */
export interface ApiLink {
  /** As it stands in the settings. */
  link: string;
  /** What to report if our reference has no such page. */
  note: Diagnostic;
}

/** Another generator's project. All paths are relative to langtour's project. */
export interface FoundSite {
  generator: Generator;
  /** The config files that were read. The first is the one by which it was recognised. */
  files: string[];
  settings: FoundSettings;
  /** A note for each setting that could not be read, or has no counterpart. */
  notes: Diagnostic[];
  apiLinks: ApiLink[];
}

/** Drops the keys whose value is undefined, which would hide a default when spread over it. */
export function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present) as Fields;
}
