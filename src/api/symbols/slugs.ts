/**
 * Turns symbol names into folder names and anchors that are safe on every host and file system.
 * Published URLs depend on every detail here.
 */
import punycode from 'punycode/punycode.js';
import type { SymbolKind } from '../../model/symbol.ts';
import { compareText } from '../../model/text-order.ts';
import { digest } from '../../system/digest.ts';

const SIGN_NAMES = new Map(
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

const MAX_SLUG_LENGTH = 60;
/** The length of the hash that ends the slug of a name that was cut short. */
const HASH_LENGTH = 8;
/** A name that is a slug as it stands. */
const PLAIN_NAME = /^\w+(?:-\w+)*$/;
/** A word in any alphabet, with its inner hyphens, as group 1; or else any one character. */
const WORD_OR_SIGN = /([\w\u{80}-\u{10FFFF}]+(?:-[\w\u{80}-\u{10FFFF}]+)*)|[^]/gu;
const WORD_SEPARATOR = /^[ ()]$/;
const DOTTED_VERSION = /^v?\d+(?:[.-]\w+)*\.\w+(?:-\w+)*$/;

/** Folder names that Windows refuses, or that static hosts give a meaning of their own. */
const RESERVED_FOLDER = /^(?:con|prn|aux|nul|com\d|lpt\d|index|404|node_modules)$/i;

/** The theme's own ids start with `lt-`, and `#top` belongs to the browser. */
const RESERVED_ANCHOR = /^(?:lt-|top$)/i;

/** When two names have the same slug, the one whose kind comes first here keeps it. */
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

/**
 * Writes a name in ASCII letters, digits, `_` and `-` alone. Signs become words, so `+=` is
 * `op-plus-eq`, and other alphabets become Punycode. A long name is cut, and ends in a hash.
 */
export function slugify(name: string): string {
  if (name.length <= MAX_SLUG_LENGTH && PLAIN_NAME.test(name)) return name;
  const words = slugWords(name.slice(0, MAX_SLUG_LENGTH + 1)).join('-');
  const ascii = /^[\w-]*$/.test(words) ? words : `xn--${punycode.encode(words)}`;
  if (ascii.length <= MAX_SLUG_LENGTH && name.length <= MAX_SLUG_LENGTH) return ascii;

  const suffix = `-${digest(name, HASH_LENGTH)}`;
  return ascii.slice(0, MAX_SLUG_LENGTH - suffix.length) + suffix;
}

/** Returns a name's words and the names of its signs, with `op` first if it starts with a sign. */
function slugWords(name: string): string[] {
  // Among words, spaces and parentheses only separate. In an operator such as `()` they count.
  const hasWords = /\w/.test(name);
  const parts = [...name.matchAll(WORD_OR_SIGN)].filter(
    ([text]) => !(hasWords && WORD_SEPARATOR.test(text)),
  );
  const words = parts.map(([text, word]) => word ?? signName(text));
  const startsWithWord = parts[0]?.[1] !== undefined;
  return startsWithWord ? words : ['op', ...words];
}

function signName(sign: string): string {
  return SIGN_NAMES.get(sign) ?? `x${sign.charCodeAt(0).toString(16)}`;
}

/** Returns a folder name for something that cannot clash with a sibling, such as a language. */
export function folderName(name: string): string {
  const slug = slugify(name);
  return RESERVED_FOLDER.test(slug) ? `${slug}~${digest(name, 4)}` : slug;
}

/** Like `folderName`, but the dots of `1.2.0` stay. */
export function versionFolder(name: string): string {
  return name.length <= MAX_SLUG_LENGTH && DOTTED_VERSION.test(name) ? name : folderName(name);
}

/** Something that needs a slug. */
export interface SlugRequest {
  name: string;
  kind: SymbolKind;
  /** A text that no sibling has, and that stays the same from build to build. */
  identity: string;
}

/**
 * Gives siblings slugs that differ in more than case. A slug depends on a sibling only where both
 * would have the same one. Then `comparePriority` says which keeps it, and the other gains `~` and
 * its kind, or a hash if that is taken too.
 */
export function assignSlugs<Request extends SlugRequest>(
  requests: readonly Request[],
  use: 'folder' | 'anchor',
): Map<Request, string> {
  const reserved = use === 'folder' ? RESERVED_FOLDER : RESERVED_ANCHOR;
  const candidates = requests.map((request) => ({ request, preferred: slugify(request.name) }));
  const bySlug = Map.groupBy(candidates, ({ preferred }) => preferred.toLowerCase());

  const slugs = new Map<Request, string>();
  for (const group of bySlug.values()) {
    if (group.length > 1) group.sort((a, b) => comparePriority(a.request, b.request));
    const taken = new Set<string>();
    for (const { request, preferred } of group) {
      let slug = preferred;
      if (reserved.test(slug) || taken.has(slug.toLowerCase())) {
        slug = `${preferred}~${request.kind}`;
      }
      if (taken.has(slug.toLowerCase())) slug = `${preferred}~${digest(request.identity, 10)}`;
      taken.add(slug.toLowerCase());
      slugs.set(request, slug);
    }
  }
  return slugs;
}

/** Puts plain names first, then modules before types, then the names with the fewest capitals. */
function comparePriority(a: SlugRequest, b: SlugRequest): number {
  const nameRank = ({ name }: SlugRequest): number => (PLAIN_NAME.test(name) ? 0 : 1);
  const kindRank = ({ kind }: SlugRequest): number =>
    KIND_ORDER.includes(kind) ? KIND_ORDER.indexOf(kind) : KIND_ORDER.length;
  const capitals = ({ name }: SlugRequest): number => name.match(/[A-Z]/g)?.length ?? 0;
  return (
    nameRank(a) - nameRank(b) ||
    kindRank(a) - kindRank(b) ||
    capitals(a) - capitals(b) ||
    compareText(a.name, b.name) ||
    compareText(a.kind, b.kind)
  );
}
