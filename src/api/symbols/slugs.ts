import punycode from 'punycode/punycode.js';
import type { SymbolKind } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { digest } from '../../system/digest.ts';

const SIGNS = new Map(
  Object.entries({
    '!': 'bang',
    '"': 'quote',
    '#': 'hash',
    $: 'dollar',
    '%': 'percent',
    '&': 'amp',
    "'": 'prime',
    '(': 'lparen',
    ')': 'rparen',
    '*': 'star',
    '+': 'plus',
    ',': 'comma',
    '-': 'minus',
    '.': 'dot',
    '/': 'slash',
    ':': 'colon',
    ';': 'semicolon',
    '<': 'lt',
    '=': 'eq',
    '>': 'gt',
    '?': 'question',
    '@': 'at',
    '[': 'lbracket',
    '\\': 'backslash',
    ']': 'rbracket',
    '^': 'caret',
    '`': 'backtick',
    '{': 'lbrace',
    '|': 'pipe',
    '}': 'rbrace',
    '~': 'tilde',
    ' ': 'space',
  }),
);

const LONGEST = 60;
const PLAIN = /^\w+(?:-\w+)*$/;
const WORD_OR_SIGN = /([\w\u{80}-\u{10FFFF}]+(?:-[\w\u{80}-\u{10FFFF}]+)*)|[^]/gu;

/** Folder names that Windows refuses, or that static hosts give a meaning of their own. */
const RESERVED_FOLDER = /^(?:con|prn|aux|nul|com\d|lpt\d|index|404|node_modules)$/i;

/** The theme's own ids start with `lt-`, and `#top` belongs to the browser. */
const RESERVED_ANCHOR = /^(?:lt-|top$)/i;

/**
 * A name in letters, digits, `_` and `-` alone: signs become words, and other alphabets Punycode.
 * Spaces and parentheses only part words.
 */
export function slugify(name: string): string {
  if (name.length <= LONGEST && PLAIN.test(name)) return name;
  const start = name.slice(0, LONGEST + 1);
  const parts = [...start.matchAll(WORD_OR_SIGN)].filter(
    ([text]) => !/\w/.test(start) || !/^[ ()]$/.test(text),
  );
  const words = parts.map(
    ([text, word]) => word ?? SIGNS.get(text) ?? `x${text.charCodeAt(0).toString(16)}`,
  );
  const joined = (parts[0]?.[1] === undefined ? ['op', ...words] : words).join('-');
  const ascii = /^[\w-]*$/.test(joined) ? joined : `xn--${punycode.encode(joined)}`;
  return ascii.length <= LONGEST && name.length <= LONGEST
    ? ascii
    : `${ascii.slice(0, LONGEST - 9)}-${digest(name, 8)}`;
}

/** A folder name for something that has no siblings to be told from, such as a language. */
export function folderName(name: string): string {
  const spelled = slugify(name);
  return RESERVED_FOLDER.test(spelled) ? `${spelled}~` + digest(name, 4) : spelled;
}

/** Like `folderName`, but the dots of `1.2.0` stay. */
export function versionFolder(name: string): string {
  return name.length <= LONGEST && /^v?\d+(?:[.-]\w+)*\.\w+(?:-\w+)*$/.test(name)
    ? name
    : folderName(name);
}

export interface Claim {
  name: string;
  kind: SymbolKind;
  /** Tells it from every other claim, and does not change while it exists. */
  identity: string;
}

/**
 * Gives siblings slugs that differ in more than case. A slug depends on another claim only where
 * both would have the same one. Then the likelier owner keeps it, and the other gains `~` and its kind.
 */
export function assignSlugs<T extends Claim>(
  claims: readonly T[],
  use: 'folder' | 'anchor',
): Map<T, string> {
  const reserved = use === 'folder' ? RESERVED_FOLDER : RESERVED_ANCHOR;
  const rivals = Map.groupBy(
    claims.map((claim) => ({ claim, plain: slugify(claim.name) })),
    ({ plain }) => plain.toLowerCase(),
  );
  const slugs = new Map<T, string>();
  for (const group of rivals.values()) {
    if (group.length > 1) group.sort((a, b) => precedence(a.claim, b.claim));
    const taken = new Set<string>();
    for (const { claim, plain } of group) {
      let slug = plain;
      if (reserved.test(plain) || taken.has(slug.toLowerCase())) slug = `${plain}~${claim.kind}`;
      if (taken.has(slug.toLowerCase())) slug = `${plain}~${digest(claim.identity, 10)}`;
      taken.add(slug.toLowerCase());
      slugs.set(claim, slug);
    }
  }
  return slugs;
}

const KIND_ORDER: readonly SymbolKind[] = [
  'package',
  'module',
  'namespace',
  'struct',
  'enum',
  'trait',
  'function',
  'method',
];

/** Names that need no respelling first, then modules before types, then the fewest capitals. Ties keep their order. */
function precedence(a: Claim, b: Claim): number {
  const respelled = ({ name }: Claim): number => Number(!PLAIN.test(name));
  const rank = ({ kind }: Claim): number =>
    KIND_ORDER.includes(kind) ? KIND_ORDER.indexOf(kind) : KIND_ORDER.length;
  const capitals = ({ name }: Claim): number => name.match(/[A-Z]/g)?.length ?? 0;
  return (
    respelled(a) - respelled(b) ||
    rank(a) - rank(b) ||
    capitals(a) - capitals(b) ||
    compareText(a.name, b.name) ||
    compareText(a.kind, b.kind)
  );
}
