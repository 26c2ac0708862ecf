// Generated from src/ by `npm run types`. Do not edit.
/**
 * The one way to make HTML. The `html` tag escapes every string that it is given and inserts only
 * `Html` values as they are, so text from sources cannot become markup by mistake.
 */
/** Has a member only inside this repository: see html-brand.d.ts. */
export interface HtmlBrand {
}
/**
 * Finished HTML as a string, for where only plain data can go: routes, caches and JSON.
 * `Html.toString` makes one, and `asHtml` turns it back.
 */
export type HtmlString = string & HtmlBrand;
/** Any string but an `HtmlString`, which would be escaped twice. */
type Text = string & {
    readonly isHtml?: never;
};
/** What a template takes. A list is concatenated, and `false` and `undefined` give nothing. */
export type HtmlValue = Html | Text | number | false | undefined | readonly HtmlValue[];
/** A piece of HTML. Only this module can construct one. */
declare class Html {
    private readonly markup;
    constructor(markup: string);
    get isEmpty(): boolean;
    toString(): HtmlString;
}
export type { Html };
export declare const NO_HTML: Html;
/**
 * A template tag that escapes its values, for element content and double-quoted attribute values.
 * It does not check a URL's scheme. As in JSX, a line break in the template is dropped together
 * with the indentation after it, so a long template can be wrapped between its tags.
 */
export declare function html(template: TemplateStringsArray, ...values: HtmlValue[]): Html;
/**
 * An attribute with the space before it. `true` gives the bare name; `false` or `undefined`,
 * nothing.
 */
export declare function attribute(name: string, value: string | boolean | undefined): Html;
export declare function joinHtml(items: readonly HtmlValue[], separator?: string): Html;
/** Lets HTML that was stored as a string take part in a template again. */
export declare function asHtml(stored: HtmlString | undefined): Html;
/** Takes a string as HTML without escaping it. Each use must say why that is safe. */
export declare function trustedHtml(markup: string): Html;
