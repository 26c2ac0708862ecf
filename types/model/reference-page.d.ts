// Generated from src/ by `npm run types`. Do not edit.
/** What the pages of the reference display. Every `href` includes the base. */
import type { HtmlString } from './html.js';
import type { Effect, SymbolKind } from './symbol.js';
/** A name, linked where it can be. */
export interface NameLink {
    label: string;
    href?: string;
    card?: string;
}
/** The start of a list that may be long. */
export interface Bounded<Item> {
    items: Item[];
    more: number;
}
export interface HistoryNote {
    event: 'added' | 'changed' | 'moved' | 'renamed' | 'deprecated' | 'removed';
    label: string;
    /** The release's note, else the change. */
    href: string;
    /** The old and the new declaration side by side, where `href` is a note. */
    compareHref?: string;
}
export interface DocItemView {
    name: string;
    type?: HtmlString;
    /** Absent where a call only reads the argument. */
    convention?: string;
    body: HtmlString;
}
export interface DocSectionView {
    title: string;
    body: HtmlString;
    items: DocItemView[];
}
/** One declaration: a symbol, or one of its overloads. */
export interface DeclarationView {
    /** Empty for a module. */
    signature: HtmlString;
    attributes: NameLink[];
    badges: string[];
    /** The head of the extension that declares it. */
    extension?: string;
    deprecated?: HtmlString;
    body: HtmlString;
    sections: DocSectionView[];
    source?: NameLink;
    history: HistoryNote[];
}
/** A name with all its declarations. */
export interface EntryView {
    /** Empty for the page's own subject. */
    id: string;
    name: string;
    operator?: string;
    declarations: DeclarationView[];
    importLine?: HtmlString;
    /** The packages that re-export it. */
    exportedAs: NameLink[];
    usedIn?: Bounded<NameLink>;
    mentions: Bounded<NameLink & {
        excerpt: string;
    }>;
}
export interface IndexRow extends NameLink {
    id?: string;
    /** An operator, or where a re-export comes from. */
    aside?: string;
    summary: HtmlString;
    deprecated?: boolean;
}
export interface IndexGroup {
    id: string;
    title: string;
    rows: IndexRow[];
}
export interface NameList {
    title: string;
    names: Bounded<NameLink>;
}
export interface GraphView {
    svg: HtmlString;
    caption: string;
    /** What the picture shows, and what it leaves out, as text. */
    lists: NameList[];
}
/** A name that another version has in this place. */
export interface Absence {
    id: string;
    name: string;
    explanation: string;
    /** What its deprecation advised. */
    advice?: HtmlString;
    links: NameLink[];
}
export interface VersionChoice {
    name: string;
    href: string;
    current: boolean;
    /** The symbol has no page there; `href` leads to the reason. */
    absent?: boolean;
}
export interface VersionsView {
    /** Newest first. */
    choices: VersionChoice[];
    changesHref?: string;
    /** On the pages of an earlier version. */
    notice?: {
        text: string;
        link: NameLink;
    };
}
export interface SymbolPage {
    view: 'symbol';
    kind: SymbolKind;
    kindLabel: string;
    languageName: string;
    subject: EntryView;
    facts: {
        label: string;
        body: HtmlString;
    }[];
    /** Conformances in both directions, and what a module passes on. */
    relations: NameList[];
    index: IndexGroup[];
    details: {
        id: string;
        title: string;
        entries: EntryView[];
    }[];
    /** Members that its traits provide. */
    inherited: NameList[];
    /** The effects that its signatures mark, and the id of the first group of details that has any. */
    legend?: {
        group: string;
        effects: {
            effect: Effect;
            label: string;
        }[];
    };
    graph?: GraphView;
    absences: Absence[];
    versions?: VersionsView;
}
export interface LibraryView {
    id: string;
    name: string;
    languageName: string;
    summary: HtmlString;
    href?: string;
    rows: IndexRow[];
    graph?: GraphView;
    versions?: VersionsView;
}
export interface IndexPage {
    view: 'index';
    libraries: LibraryView[];
    absences: Absence[];
    notice?: VersionsView['notice'];
}
export interface ChangeRow extends NameLink {
    id: string;
    kindLabel: string;
    breaking: boolean;
    remarks: HtmlString[];
    summary: HtmlString;
    before?: HtmlString;
    after?: HtmlString;
}
export interface ChangesPage {
    view: 'changes';
    summary: string;
    links: NameLink[];
    groups: {
        id: string;
        title: string;
        modules: {
            name: string;
            rows: ChangeRow[];
        }[];
    }[];
}
/** Every pair of neighbouring versions. */
export interface ChangeListPage {
    view: 'change-list';
    groups: IndexGroup[];
}
export type ReferencePage = SymbolPage | IndexPage | ChangesPage | ChangeListPage;
/** The ids of a page's own sections. No member's anchor starts with `lt-`. */
export declare const SECTION_IDS: {
    readonly index: "lt-index";
    readonly inherited: "lt-inherited";
    readonly graph: "lt-graph";
    readonly absences: "lt-absent";
};
