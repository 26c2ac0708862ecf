// Generated from src/ by `npm run types`. Do not edit.
/**
 * The data that the pages of the reference display. src/parts/reference computes it, and
 * site/components/reference renders it. Every `href` includes the site's base.
 */
import type { HtmlString } from './html.js';
import type { Effect, SymbolKind } from './symbol.js';
/** A name that may be a link. */
export interface NameLink {
    /** The name as plain text. */
    label: string;
    /** The target. A name without one is shown as plain code. */
    href?: string;
    /** The address of its hover card, for the `data-card` attribute. */
    card?: string;
}
/** The first items of a list that may be long. */
export interface Bounded<Item> {
    /** The items that are shown. */
    items: Item[];
    /** How many items were left out. */
    more: number;
}
/** One event in the history of a declaration. */
export interface HistoryNote {
    /** What happened. */
    event: 'added' | 'changed' | 'moved' | 'renamed' | 'deprecated' | 'removed';
    /** The text, such as "Added in 2.0". */
    label: string;
    /** The release notes of that version, or else the row on the page of its API changes. */
    href: string;
    /** The row that compares the old and the new declaration, if `href` leads to release notes. */
    compareHref?: string;
}
/** An item in a section of a doc comment, such as one parameter. */
export interface DocItemView {
    /** The name as the doc comment writes it. */
    name: string;
    /** The parameter's type, from the signature. */
    type?: HtmlString;
    /** The parameter's convention, such as `mut`. It is absent if a call only reads the argument. */
    convention?: string;
    /** The description. */
    body: HtmlString;
}
/** A section of a doc comment, such as "Args" or "Returns". */
export interface DocSectionView {
    /** The heading. */
    title: string;
    /** The text outside the items. */
    body: HtmlString;
    /** The named items, in source order. */
    items: DocItemView[];
}
/** One declaration: a symbol, or one of its overloads. */
export interface DeclarationView {
    /** The highlighted signature. It is empty for a package, a module or a namespace. */
    signature: HtmlString;
    /** Its decorators, each linked to the lesson that teaches it, if there is one. */
    attributes: NameLink[];
    /** Short labels, such as "required" and "static". */
    badges: string[];
    /** The head of the extension that declares it. */
    extension?: string;
    /** The advice of its deprecation, which may be empty. It is absent unless it is deprecated. */
    deprecated?: HtmlString;
    /** The text of its doc comment outside the sections. */
    body: HtmlString;
    /** The sections of its doc comment. */
    sections: DocSectionView[];
    /** Its file and line. */
    source?: NameLink;
    /** What happened to it in each version, oldest first. */
    history: HistoryNote[];
}
/** A name with all its declarations. */
export interface EntryView {
    /** Its anchor. It is empty for the subject of the page. */
    id: string;
    /** The name, without its module. */
    name: string;
    /** The operator that it implements, unless the name shows it. */
    operator?: string;
    /** One declaration for each overload. */
    declarations: DeclarationView[];
    /** The highlighted statement that imports it. */
    importLine?: HtmlString;
    /** The packages that re-export it. */
    exportedAs: NameLink[];
    /** The lessons whose examples use it. */
    usedIn?: Bounded<NameLink>;
    /** The items of the release notes that mention it. Each label names a release. */
    mentions: Bounded<NameLink & {
        excerpt: string;
    }>;
}
/** A row of an index: a name and its summary. */
export interface IndexRow extends NameLink {
    /** The row's own anchor. */
    id?: string;
    /** Text beside the name: its operator, or the module that a re-export comes from. */
    aside?: string;
    /** One line about it, which may be empty. */
    summary: HtmlString;
    /** True if all its overloads are deprecated. */
    deprecated?: boolean;
}
/** The rows of an index below one heading. */
export interface IndexGroup {
    /** The heading's anchor. */
    id: string;
    /** The heading. */
    title: string;
    /** The rows, in the order in which they are shown. */
    rows: IndexRow[];
}
/** A list of names with a title, such as "Conforms to". */
export interface NameList {
    /** The title. */
    title: string;
    /** The names, of which there is at least one. */
    names: Bounded<NameLink>;
}
/** A graph of modules and their imports. */
export interface GraphView {
    /** The picture. */
    svg: HtmlString;
    /** An explanation of the arrows, and of how the picture was simplified. */
    caption: string;
    /** The imports as text, including those that the picture leaves out. */
    lists: NameList[];
}
/** A name that another version has on this page, but this version lacks. */
export interface Absence {
    /** The anchor of its line. */
    id: string;
    /** The name, relative to the page. */
    name: string;
    /** The reason, such as "Removed in 3.0". */
    explanation: string;
    /** The advice of its deprecation, if it was deprecated in an earlier version. */
    advice?: HtmlString;
    /** Links to its new name or place, if it has one, and to a version that has it. */
    links: NameLink[];
}
/** One version in a version picker. */
export interface VersionChoice {
    /** The version's name. */
    name: string;
    /** The same page in that version. */
    href: string;
    /** True for the version that is being shown. */
    current: boolean;
    /** True if that version lacks the symbol. `href` then leads to the explanation. */
    absent?: boolean;
}
/** The version picker of a page or of a library. */
export interface VersionsView {
    /** The versions, newest first. */
    choices: VersionChoice[];
    /** The page of this version's API changes. */
    changesHref?: string;
    /** The notice on the pages of an earlier version, with a link to the latest. */
    notice?: {
        text: string;
        link: NameLink;
    };
}
/** The page of a package, a module, a namespace, a type or a trait. */
export interface SymbolPage {
    /** Distinguishes it from the other types of `ReferencePage`. */
    view: 'symbol';
    /** The subject's kind. */
    kind: SymbolKind;
    /** The word that readers see for that kind. */
    kindLabel: string;
    /** The name of its language, as readers see it. */
    languageName: string;
    /** The symbol that the page is about. */
    subject: EntryView;
    /** What the language's adapter says about a module, such as the file that it compiles to. */
    facts: {
        label: string;
        body: HtmlString;
    }[];
    /** Its conformances in both directions, and the modules whose names it re-exports. */
    relations: NameList[];
    /** A row for each member and re-export, by kind. */
    index: IndexGroup[];
    /** The members that have no page of their own, in full and by kind. */
    details: {
        id: string;
        title: string;
        entries: EntryView[];
    }[];
    /** The members that its traits provide, in one list for each trait. */
    inherited: NameList[];
    /** The effects that its signatures mark, and the id of the first of `details` that has any. */
    legend?: {
        group: string;
        effects: {
            effect: Effect;
            label: string;
        }[];
    };
    /** A module's imports and importers, or the graph of the library whose only root it is. */
    graph?: GraphView;
    /** The names that only other versions have here. */
    absences: Absence[];
    /** The version picker, if the library has several versions. */
    versions?: VersionsView;
}
/** A library's section in the index of the reference. */
export interface LibraryView {
    /** The section's anchor. */
    id: string;
    /** The name of its top-level module if it has only one, and else the library's name. */
    name: string;
    /** The name of its language, as readers see it. */
    languageName: string;
    /** The summary of its only top-level module. It is empty if there are several. */
    summary: HtmlString;
    /** The page of its only top-level module. */
    href?: string;
    /** Its top-level modules, or the members of the only one. */
    rows: IndexRow[];
    /** The imports among its modules. */
    graph?: GraphView;
    /** The version picker, if it has several versions. */
    versions?: VersionsView;
}
/** The first page of the reference. */
export interface IndexPage {
    /** Distinguishes it from the other types of `ReferencePage`. */
    view: 'index';
    /** A section for each library. */
    libraries: LibraryView[];
    /** The top-level modules that only other versions have. */
    absences: Absence[];
    /** The notice that this is an earlier version. */
    notice?: VersionsView['notice'];
}
/** One change to an API. Its label is the symbol's name within its module. */
export interface ChangeRow extends NameLink {
    /** The row's anchor. */
    id: string;
    /** The word that readers see for the symbol's kind. */
    kindLabel: string;
    /** True if code that was written for the earlier version may no longer compile. */
    breaking: boolean;
    /** Sentences about the change, such as "The old import still works." */
    remarks: HtmlString[];
    /** The summary of an added symbol, or the advice of a deprecation. It may be empty. */
    summary: HtmlString;
    /** The old signature. */
    before?: HtmlString;
    /** The new signature. */
    after?: HtmlString;
}
/** The page that compares two consecutive versions of a library. */
export interface ChangesPage {
    /** Distinguishes it from the other types of `ReferencePage`. */
    view: 'changes';
    /** The number of changes and of breaking changes, as a line of text. */
    summary: string;
    /** Links to the release notes, and to the reference of both versions. */
    links: NameLink[];
    /** The rows by kind of change, and then by module. */
    groups: {
        id: string;
        title: string;
        modules: {
            name: string;
            rows: ChangeRow[];
        }[];
    }[];
}
/** The page that links to every `ChangesPage`. */
export interface ChangeListPage {
    /** Distinguishes it from the other types of `ReferencePage`. */
    view: 'change-list';
    /** A group for each library, with a row for each two consecutive versions. */
    groups: IndexGroup[];
}
/** The content of any page of the reference. Its `view` says which type it is. */
export type ReferencePage = SymbolPage | IndexPage | ChangesPage | ChangeListPage;
/** The ids of a page's own sections. No member's anchor starts with `lt-`. */
export declare const SECTION_IDS: {
    readonly index: "lt-index";
    readonly inherited: "lt-inherited";
    readonly graph: "lt-graph";
    readonly absences: "lt-absent";
};
