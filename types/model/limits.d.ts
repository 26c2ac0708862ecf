// Generated from src/ by `npm run types`. Do not edit.
/** Bounds on input, well above real use. Input past one gets `limit-exceeded` or `syntax`. */
export declare const LIMITS: {
    /** The size of a page or source file. */
    readonly fileBytes: number;
    /** The depth of brackets, blocks, expression chains and Markdown containers. */
    readonly nesting: 256;
    /** The depth of files that include one another. */
    readonly includeDepth: 32;
};
