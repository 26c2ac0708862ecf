import type { Content, Heading } from './document.ts';
import type { ReferencePage } from './reference-page.ts';
import type { Strings } from './strings.ts';

/** Every `url` in this file starts at the site's root, without the base, or is absolute. */
export interface Link {
  label: string;
  url: string;
}

export interface NavNode {
  label: string;
  url?: string;
  current?: boolean;
  /** Shown as code: the name of a symbol. */
  code?: boolean;
  /** Only the groups on the way to the current page are sure to be expanded. */
  children?: NavNode[];
}

/** What all pages share. */
export interface SiteMeta {
  title: string;
  description?: string;
  /** `/` or `/a/b/`. */
  base: string;
  /** The origin, if known. */
  site?: string;
  lang: string;
  strings: Strings;
  logo?: string;
  /** The site's tours, its reference and its release notes. */
  sections: Link[];
  headerLinks: Link[];
  /** After the theme's own: the accent colour and the author's CSS. */
  stylesheets: string[];
  feeds: Link[];
  languages: { id: string; name: string }[];
}

/** Where a page stands. Its size is bounded, however large the site. */
export interface Placement {
  /** The `url` of the entry of `SiteMeta.sections` that it belongs to. */
  section?: string;
  nav: NavNode[];
  breadcrumbs: { label: string; url?: string }[];
  previous?: Link;
  next?: Link;
  /** A lesson's place in its tour, from 1. */
  position?: { index: number; count: number; chapter?: string };
}

export interface Hero {
  title?: string;
  tagline?: string;
  actions: Link[];
}

interface RouteBase extends Placement {
  url: string;
  title: string;
  description?: string;
  toc: Heading[];
  editUrl?: string;
  /** The same page as Markdown. */
  markdownUrl?: string;
  /** Kept out of search and the sitemap. */
  unlisted?: boolean;
}

/** A page of prose: a lesson, the home page, release notes or a generated index. */
export interface ProseRoute extends RouteBase {
  kind: 'lesson' | 'home' | 'release' | 'index' | 'not-found';
  /** Without the title. */
  content: Content;
  /** The id of the heading that became the title. */
  titleId?: string;
  /** `split`: prose beside its example on wide screens. */
  layout?: 'split';
  hero?: Hero;
  /** The project path of the MDX page whose script fills the slots. */
  script?: string;
}

export interface ReferenceRoute extends RouteBase {
  kind: 'reference';
  reference: ReferencePage;
}

export type Route = ProseRoute | ReferenceRoute;

/** A file of the site that is no page. `path` is relative to the site's root. */
export type Asset =
  | { path: string; text: string }
  | { path: string; bytes: Uint8Array }
  | { path: string; copyOf: string };

/** What the layout and each overridable component are given. */
export interface PageProps {
  site: SiteMeta;
  route: Route;
}
