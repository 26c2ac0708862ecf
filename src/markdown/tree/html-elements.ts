/** What the HTML standard says about its elements, as far as valid nesting needs it. */

function names(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Elements that have no children and no end tag. */
export const VOID_ELEMENTS = names(
  'area base br col embed hr img input link meta source track wbr',
);

/** Elements that cannot be inside a paragraph. */
export const BLOCK_ELEMENTS = names(`
  address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre
  section summary table tbody td tfoot th thead tr ul
`);

/** Elements that cannot contain a paragraph. */
export const TEXT_ELEMENTS = names(`
  abbr audio b bdi bdo big button cite code data dfn em font h1 h2 h3 h4 h5 h6 i kbd label legend
  mark option p picture pre q s samp select small span strike strong sub summary sup textarea time
  tt u var video script style svg math
`);

const OTHER_ELEMENTS = names(
  'a canvas del iframe ins meter noscript object optgroup output progress rp rt ruby template',
);

/** For each element whose end tag is optional, the open elements that its start tag ends. */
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

/** What to write for obsolete elements, and for those that the page's layout already has. */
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

const LOWER_A = 'a'.charCodeAt(0);
const LOWER_Z = 'z'.charCodeAt(0);

/** Follows JSX: a name is a component's unless it starts with a small letter and has no dot. */
export function isComponent(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < LOWER_A || first > LOWER_Z || name.includes('.');
}
