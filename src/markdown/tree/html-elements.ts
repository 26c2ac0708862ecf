/** What the HTML standard says of its elements, as far as valid nesting needs it. */
const names = (list: string): Set<string> => new Set(list.split(' '));

export const VOID_ELEMENTS = names(
  'area base br col embed hr img input link meta source track wbr',
);

/** They cannot stand in a paragraph. */
export const BLOCK_ELEMENTS = names(
  'address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul',
);

/** They cannot hold a paragraph. */
export const TEXT_ELEMENTS = names(
  'abbr audio b bdi bdo big button cite code data dfn em font h1 h2 h3 h4 h5 h6 i kbd label legend mark option p picture pre q s samp ' +
    'select small span strike strong sub summary sup textarea time tt u var video script style svg math',
);

const OTHER_ELEMENTS = names(
  'a canvas del iframe ins meter noscript object optgroup output progress rp rt ruby template',
);

/** The open elements that a start tag ends. Only these may lack an end tag. */
export const IMPLIED_ENDS = new Map([
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['td', ['td', 'th']],
  ['th', ['td', 'th']],
  ['tr', ['td', 'th', 'tr']],
  ['tbody', ['td', 'th', 'tr', 'thead', 'tbody']],
  ['p', ['p']],
]);

/** Obsolete elements, and those of which the page around the content has the only one. */
export const REPLACED_ELEMENTS = new Map([
  ['center', 'div'],
  ['font', 'span'],
  ['big', 'span'],
  ['tt', 'code'],
  ['strike', 's'],
  ['main', 'div'],
  ['html', 'span'],
  ['body', 'div'],
]);

export function isHtmlElement(name: string): boolean {
  return (
    BLOCK_ELEMENTS.has(name) ||
    TEXT_ELEMENTS.has(name) ||
    VOID_ELEMENTS.has(name) ||
    OTHER_ELEMENTS.has(name)
  );
}

export function isComponent(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 97 || first > 122 || name.includes('.');
}
