/** Where a link or an image leads, as rendered prose needs to know it. */
import type { FileDependencies } from '../model/file-dependencies.ts';
import type { Asset } from '../model/site.ts';

/** The text that holds a link. */
export interface LinkSource {
  /** Its file, relative to the project. */
  path: string;
  /** The page that shows it. */
  url: string;
  /** False for doc comments, which may come from a library that someone else wrote. */
  trusted: boolean;
  dependencies: FileDependencies;
}

/** Why a link or an image does not work as it was written, though that is no fault. */
export interface LinkNote {
  topic: string;
  message: string;
}

export interface Destination {
  /** Includes the base. Without it, the link is shown as plain text. */
  href?: string;
  /** A URL of this site, without the base, that is checked once every page is known. */
  expects?: string;
  /** A file that must be published for the link to work. */
  asset?: Asset;
  /** True if the link is known to be broken. */
  missing?: boolean;
  note?: LinkNote;
}

export interface SiteLinks {
  link(written: string, from: LinkSource): Destination;
  image(written: string, from: LinkSource): Destination;
}

/** The `?query#fragment` part of a URL. */
export function urlSuffix({ query, fragment }: { query?: string; fragment?: string }): string {
  return (query ? `?${query}` : '') + (fragment ? `#${fragment}` : '');
}
