/** The entry of `nav` that stands for the pages that no other entry lists. */
export const OTHER_PAGES = '...';
