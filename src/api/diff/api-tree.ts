/** Prepares the entries of one version's `api.json` for comparison with another version's. */
import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Languages } from '../../model/languages.ts';
import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';
import { SCOPE_KINDS, TYPE_KINDS } from '../symbols/kinds.ts';
import { type Piece, print, splitBases, toTree, wordsOf } from './signature-tree.ts';

/** A symbol prepared for comparison. */
export interface ApiNode {
  entry: ApiEntry;
  /** Its language and normalized path, one name a line. Both versions spell it the same way. */
  key: string;
  /** The key of the module or type that holds it. */
  scope: string;
  /** The paths at which it is re-exported, by their keys. */
  aliases: Map<string, string[]>;
  /** The type or trait that holds it. */
  owner?: ApiNode;
  members: ApiNode[];
  /** The words of its canonical signature, with placeholders for its own name and its owner's. */
  words: string[];
  /** Those words as a tree, without the traits that a type lists. */
  head: Piece[];
  /** The traits that it conforms to, sorted. */
  bases: string[];
  /**
   * `head` and `bases` as text. Two declarations have the same one exactly when they differ in no
   * more than name, layout and spelling.
   */
  fingerprint: string;
}

/** Rewrites a path so that it does not depend on what one version calls the library. */
export type NormalizePath = (language: string, path: readonly string[]) => readonly string[];

/** Placeholders for names, so that a renamed declaration compares equal. */
export const OWN_NAME = '\u0001';
const OWNER_NAME = '\u0002';

const MEMBER_KINDS: ReadonlySet<SymbolKind> = new Set([
  'method',
  'initializer',
  'subscript',
  'field',
  'case',
]);

export function isType({ entry }: ApiNode): boolean {
  return TYPE_KINDS.has(entry.kind);
}

/** Whether it is a package, a module or a namespace. */
export function isScope({ entry }: ApiNode): boolean {
  return SCOPE_KINDS.has(entry.kind);
}

/** Returns the name that an alias points to, if its value is a name and nothing more. */
export function aliasTarget({ entry, head }: ApiNode): string | undefined {
  if (entry.kind !== 'alias' || head.at(-2) !== '=') return undefined;
  const target = head.at(-1);
  return typeof target === 'string' ? target : undefined;
}

export function fieldNames({ members }: ApiNode): string[] {
  return members.filter(({ entry }) => entry.kind === 'field').map(({ entry }) => entry.name);
}

/** Returns a node for each entry, in order, except for those whose normalized path is empty. */
export function toNodes(
  entries: readonly ApiEntry[],
  languages: Languages,
  normalize: NormalizePath,
): ApiNode[] {
  const nodes = entries.flatMap((entry) => createNode(entry, normalize) ?? []);
  linkMembers(nodes);
  for (const node of nodes) {
    if (!isScope(node)) readSignature(node, languages.named(node.entry.language));
  }
  return nodes;
}

function createNode(entry: ApiEntry, normalize: NormalizePath): ApiNode | undefined {
  const { language } = entry;
  const keyOf = (path: readonly string[]): string => [language, ...path].join('\n');
  const path = normalize(language, entry.path);
  if (path.length === 0) return undefined;
  return {
    entry,
    key: keyOf(path),
    scope: keyOf(path.slice(0, -1)),
    aliases: new Map(entry.aliases.map((alias) => [keyOf(normalize(language, alias)), alias])),
    members: [],
    words: [],
    head: [],
    bases: [],
    fingerprint: '',
  };
}

/** Fills in `owner` and `members`. */
function linkMembers(nodes: readonly ApiNode[]): void {
  // Reversed, so that the first of two types with one key gets the members.
  const types = nodes.filter(isType).reverse();
  const typesByKey = new Map(types.map((node) => [node.key, node]));
  const scopeKeys = new Set(nodes.filter(isScope).map(({ key }) => key));

  for (const node of nodes) {
    // Where a type and a module have the same path, the kind says which of them holds the node.
    const isMember = !scopeKeys.has(node.scope) || MEMBER_KINDS.has(node.entry.kind);
    node.owner = isMember ? typesByKey.get(node.scope) : undefined;
    node.owner?.members.push(node);
  }
}

/** Fills in `words`, `head`, `bases` and `fingerprint`. */
function readSignature(node: ApiNode, adapter: LanguageAdapter | undefined): void {
  node.words = canonicalWords(node, adapter);
  const tree = toTree(node.words);
  const { head, bases } = isType(node) ? splitBases(tree) : { head: tree, bases: [] };

  const listedWords = new Set(bases.flatMap(wordsOf));
  const declaredElsewhere = (node.entry.conformsTo ?? []).filter(
    (trait) => !wordsOf(trait).every((word) => listedWords.has(word)),
  );
  node.head = head;
  node.bases = [...new Set([...bases, ...declaredElsewhere])].sort();
  node.fingerprint = [print(head), ...node.bases].join('\n');
}

function canonicalWords({ entry, owner }: ApiNode, adapter: LanguageAdapter | undefined): string[] {
  const signature =
    adapter?.canonicalSignature?.(entry.signature, owner?.entry.signature) ?? entry.signature;
  const written = wordsOf(signature);
  const words = adapter?.labelledName ? normalizeLabels(written, entry) : written;

  const name = wordsOf(entry.name);
  const nameStart = words.findIndex((_, index) =>
    name.every((word, offset) => words[index + offset] === word),
  );
  if (nameStart >= 0) words.splice(nameStart, name.length, OWN_NAME);
  if (!owner) return words;

  const namesOwner = (word: string): boolean =>
    word === owner.entry.name || word === adapter?.rules.selfType;
  return words.map((word) => (namesOwner(word) ? OWNER_NAME : word));
}

/**
 * Dialects disagree on what `_` before a parameter means. In the result, it always means that calls
 * give no label.
 */
function normalizeLabels(words: readonly string[], { parameters, labels }: ApiEntry): string[] {
  const labelOf = new Map(parameters.map(({ name }, index) => [name, labels?.[index]]));
  const labelAt = (index: number): string | undefined =>
    words[index + 1] === ':' ? labelOf.get(words[index] ?? '') : undefined;

  return words.flatMap((word, index) => {
    const meansNameIsLabel = word === '_' && labelAt(index + 1) === words[index + 1];
    if (meansNameIsLabel) return [];
    const startsParameter = words[index - 1] === '(' || words[index - 1] === ',';
    return startsParameter && labelAt(index) === '' ? ['_', word] : [word];
  });
}
