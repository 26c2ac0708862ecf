// Generated from src/ by `npm run types`. Do not edit.
/** The parts of a Markdown document that other stages use: code blocks, headings and content. */
import type { HtmlString } from './html.js';
import type { MappedText } from './mapped-text.js';
import type { SourceFile, Span } from './source.js';
/** The lines of a file that fill a code block, by another generator's include. */
export interface IncludedCode {
    /** The file, whose path is relative to the project. */
    file: SourceFile;
    /** The lines to show, in order, without their line ends. */
    lines: Span[];
    /** The width of the indentation to remove from each. */
    dedent: number;
    /** Whether the file's other lines are copied with the block, as hidden lines are. */
    hidesRest: boolean;
}
/** A fenced or indented code block. Its span and its code's mapping point into the Markdown. */
export interface CodeBlock {
    /** The first word after the opening fence, as written. */
    language?: string;
    /** The rest of the opening fence's line. */
    meta: string;
    /** The code, without its last newline and without the indentation or `>` of its container. */
    code: MappedText;
    /** The whole block, including its fences. */
    span: Span;
    /** False for an indented block. */
    fenced: boolean;
    /** The length of the opening fence with its options. */
    fenceLength?: number;
    /** Whether it is a tab of a code group, which then shows its `[label]`. */
    isTab?: boolean;
    /** Set if one include gave all of `code`. The rest of that file is then the code's context. */
    included?: IncludedCode;
}
/** A heading of a page, as its table of contents lists it. */
export interface Heading {
    /** Its level: 2 for `h2`, and so on. */
    depth: number;
    /** Its anchor. */
    id: string;
    /** Its plain text. */
    text: string;
}
/**
 * The body of a page: finished HTML, with a placeholder wherever an MDX page's script must supply
 * a component or a value. `slot` is an index into that script's slots. The strings are simply
 * concatenated, so an element may open before a placeholder and close after it.
 */
export type Content = (HtmlString | {
    slot: number;
    children: Content;
})[];
/** Fills one placeholder. It gets the placeholder's children, and the slots that those refer to. */
export type Slot = (children?: Content, slots?: readonly Slot[]) => SlotValue;
/**
 * What takes a placeholder's place: a component to render around its children, a value to print,
 * content that already includes the children, or the name of the slot that the children fill in
 * the component around them.
 */
export type SlotValue = {
    component: unknown;
    props: Record<string, unknown>;
} | {
    value: unknown;
} | {
    named: string;
} | {
    content: Content;
    slots: readonly Slot[];
};
/** Is told that a slot of the page's script threw, by the slot's index. */
export type OnSlotFailure = (slot: number, error: unknown) => void;
