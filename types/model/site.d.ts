// Generated from src/ by `npm run types`. Do not edit.
/**
 * The data that the theme displays. Every URL here is absolute, or starts at the site's root and
 * lacks the base.
 */
import type { Content, Heading } from './document.js';
import type { GeneratorId } from './generator.js';
import type { HtmlString } from './html.js';
import type { ReferencePage } from './reference-page.js';
import type { Strings } from './strings.js';
/** A link to a page or a file. */
export interface Link {
    /** The text of the link. */
    label: string;
    /** The target, from the site's root and without the base, or an absolute URL. */
    url: string;
}
/** An entry of the sidebar. */
export interface NavNode {
    /** The text of the entry. */
    label: string;
    /** The target. A group without a page of its own has none. */
    url?: string;
    /** True for the page that is being shown. */
    current?: boolean;
    /** True if the label is a symbol's name, which is shown as code. */
    code?: boolean;
    /** The entries of a group. They may be left out unless the group holds the current page. */
    children?: NavNode[];
}
/** The data that all pages share. */
export interface SiteMeta {
    /** The site's name. */
    title: string;
    /** A sentence about the site. */
    description?: string;
    /** The path below which the site is served: `/`, or a path such as `/a/b/`. */
    base: string;
    /** The site's origin, such as `https://example.org`, if it is known. */
    site?: string;
    /** The language tag of the pages. */
    lang: string;
    /** The words of the interface, with the config's replacements applied. */
    strings: Strings;
    /** The URL of the logo. */
    logo?: string;
    /** The URL of the logo for the dark theme, if that has its own. */
    darkLogo?: string;
    /** True if the logo shows the site's name, so that the header does not repeat it. */
    logoReplacesTitle?: boolean;
    /** The URL of the browser's icon, if that is not the logo. */
    favicon?: string;
    /** The generator that the pages were written for. */
    generator?: GeneratorId;
    /** True if the pages are added to another site, which has the home page and the sitemap. */
    guest?: boolean;
    /** The site's top-level parts: its tours, its reference and its release notes. */
    sections: Link[];
    /** The author's links for the end of the header. */
    headerLinks: Link[];
    /** The URLs of the accent colour's stylesheet and the author's, to load after the theme's. */
    stylesheets: string[];
    /** The feeds of release notes. */
    feeds: Link[];
    /** The programming languages that the site has libraries or examples in. */
    languages: {
        id: string;
        name: string;
    }[];
}
/** A page's place in the navigation. Its size is bounded, however large the site is. */
export interface Placement {
    /** The `url` of the entry of `SiteMeta.sections` that the page belongs to. */
    section?: string;
    /** The sidebar for this page. */
    nav: NavNode[];
    /** The groups and pages above this one, outermost first. */
    breadcrumbs: {
        label: string;
        url?: string;
    }[];
    /** The page before this one in reading order. */
    previous?: Link;
    /** The page after this one in reading order. */
    next?: Link;
    /** A lesson's place in its tour. `index` counts from 1. */
    position?: {
        index: number;
        count: number;
        chapter?: string;
    };
}
/** The top of a home page, from `hero` in its front matter. */
export interface Hero {
    /** The headline, in place of the page's title. */
    title?: string;
    /** A second headline, below the first. */
    subtitle?: string;
    /** A line below the headline. Like the headlines, it is plain text and may have line breaks. */
    tagline?: string;
    /** The buttons. The first is the main one. */
    actions: Link[];
    /** The image beside the text, as finished HTML whose URLs have the base. */
    image?: HtmlString;
}
/** The fields that every kind of page has. */
interface RouteBase extends Placement {
    /** The page's URL, from the site's root and without the base. */
    url: string;
    /** The page's title, as plain text. */
    title: string;
    /** A sentence about the page, for search engines and link previews. */
    description?: string;
    /** The headings for the table of contents. */
    toc: Heading[];
    /** The target of "Edit this page". */
    editUrl?: string;
    /** The URL of the same page as Markdown. */
    markdownUrl?: string;
    /** True if the page is kept out of search and the sitemap. */
    unlisted?: boolean;
    /** True if the page is kept out of the site's own search. */
    noSearch?: boolean;
    /** True if search engines are asked not to index the page. It is kept out of the sitemap too. */
    noIndex?: boolean;
    /** True if the page is kept out of the sitemap. */
    noSitemap?: boolean;
}
/** A page of prose: a lesson, the home page, release notes or a generated index. */
export interface ProseRoute extends RouteBase {
    /** What sort of page it is. */
    kind: 'lesson' | 'home' | 'release' | 'index' | 'not-found';
    /** The page's body, without the title. */
    content: Content;
    /** The id of the heading that became the title. */
    titleId?: string;
    /** `split` puts prose beside its example on wide screens. */
    layout?: 'split';
    /** The top of a home page. */
    hero?: Hero;
    /** A notice above the page, as finished HTML whose URLs have the base. */
    banner?: HtmlString;
    /** True if wide screens show no sidebar beside the page. */
    noSidebar?: boolean;
    /** For an MDX page whose script fills the slots of `content`, its path in the project. */
    script?: string;
}
/** A page of the API reference. */
export interface ReferenceRoute extends RouteBase {
    /** Distinguishes it from a `ProseRoute`. */
    kind: 'reference';
    /** What the page displays. */
    reference: ReferencePage;
}
/** All the data of one page. Its `kind` says which type it is. */
export type Route = ProseRoute | ReferenceRoute;
/**
 * A file of the site that is not a page. `path` is relative to the site's root, and `copyOf` names
 * a file on disk.
 */
export type Asset = {
    path: string;
    text: string;
} | {
    path: string;
    bytes: Uint8Array;
} | {
    path: string;
    copyOf: string;
};
/** The props of the layout, and of each component that a project can replace. */
export interface PageProps {
    /** The data that all pages share. */
    site: SiteMeta;
    /** The data of the page that is being rendered. */
    route: Route;
}
export {};
