// Generated from src/ by `npm run types`. Do not edit.
import type { HtmlString } from './html.js';
import type { MappedText } from './mapped-text.js';
import type { Span } from './source.js';
/** A fenced or indented block. Spans and the mapping point into the Markdown text. */
export interface CodeBlock {
    /** The first word after the fence, as written. */
    language?: string;
    /** The rest of that line. */
    meta: string;
    /** Without the last newline, and without the indentation or `>` of its container. */
    code: MappedText;
    /** With its fences. */
    span: Span;
    fenced: boolean;
}
export interface Heading {
    depth: number;
    id: string;
    text: string;
}
/**
 * Finished HTML, with holes for what only an MDX page's own script can fill. The strings are simply
 * concatenated, so an element may open before a hole and close after it.
 */
export type Content = (HtmlString | {
    slot: number;
    children: Content;
})[];
/** Fills one hole. It is given the hole's children, and the slots that fill the holes in those. */
export type Slot = (children?: Content, slots?: readonly Slot[]) => SlotValue;
/** A component to render around the hole's children, a value to print, or content that already holds the children. */
export type SlotValue = {
    component: unknown;
    props: Record<string, unknown>;
} | {
    value: unknown;
} | {
    content: Content;
    slots: readonly Slot[];
};
