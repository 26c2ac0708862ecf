/** Matches the extension of a file that is read as a page: Markdown or MDX. */
export const PAGE_EXTENSION = /\.(?:mdx?|markdown)$/i;

/** Matches the extension of an HTML file. */
export const HTML_EXTENSION = /\.html?$/i;
