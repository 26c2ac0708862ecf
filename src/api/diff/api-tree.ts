import type { LanguageAdapter } from '../../model/adapter.ts';
import type { Languages } from '../../model/languages.ts';
import type { ApiEntry, SymbolKind } from '../../model/symbol.ts';
import { type Piece, print, splitBases, tokenize, toTree } from './signature-tree.ts';

/** A symbol prepared for comparison. */
export interface ApiNode {
  entry: ApiEntry;
  /** Its language and path, with the library's own name evened out. */
  key: string;
  /** The key of what holds it. */
  scope: string;
  /** The keys of its re-exports. */
  aliases: Map<string, string[]>;
  /** The type or trait that holds it. */
  owner?: ApiNode;
  members: ApiNode[];
  /** The canonical signature's words, with `OWN_NAME` for its name and `OWNER_NAME` for its owner's. */
  words: string[];
  /** Those words as a tree, without the traits that a type lists. */
  head: Piece[];
  bases: string[];
  /** Equal exactly when two declarations differ in no more than name, layout and spelling. */
  shape: string;
}

export const OWN_NAME = '\u0001';
const OWNER_NAME = '\u0002';
const TYPE_KINDS: ReadonlySet<SymbolKind> = new Set(['struct', 'enum', 'trait', 'concept']);
const SCOPE_KINDS: ReadonlySet<SymbolKind> = new Set(['package', 'module', 'namespace']);

export const isType = ({ entry }: ApiNode): boolean => TYPE_KINDS.has(entry.kind);
export const isScope = ({ entry }: ApiNode): boolean => SCOPE_KINDS.has(entry.kind);

export type Rebase = (language: string, path: readonly string[]) => readonly string[];

/** One node for each entry that `rebase` leaves a path, in the entries' order. */
export function toNodes(
  entries: readonly ApiEntry[],
  languages: Languages,
  rebase: Rebase,
): ApiNode[] {
  const keyOf = (language: string, path: readonly string[]): string =>
    [language, ...path].join('\n');
  const nodes = entries.flatMap((entry): ApiNode[] => {
    const path = rebase(entry.language, entry.path);
    if (path.length === 0) return [];
    const aliases = new Map(
      entry.aliases.map((alias) => [keyOf(entry.language, rebase(entry.language, alias)), alias]),
    );
    const [key, scope] = [keyOf(entry.language, path), keyOf(entry.language, path.slice(0, -1))];
    return [{ entry, key, scope, aliases, members: [], words: [], head: [], bases: [], shape: '' }];
  });
  const owners = new Map(
    nodes
      .filter(isType)
      .reverse()
      .map((node) => [node.key, node]),
  );
  const scopes = new Set(nodes.filter(isScope).map(({ key }) => key));
  for (const node of nodes) {
    const isMember =
      !scopes.has(node.scope) ||
      /^(?:method|initializer|subscript|field|case)$/.test(node.entry.kind);
    node.owner = isMember ? owners.get(node.scope) : undefined;
    node.owner?.members.push(node);
    if (!isScope(node)) readSignature(node, languages.named(node.entry.language));
  }
  return nodes;
}

/** Dialects disagree on what `_` before a parameter means. Here it always says that calls give no label. */
function withPlainLabels(words: readonly string[], { parameters, labels }: ApiEntry): string[] {
  const labelOf = new Map(parameters.map(({ name }, index) => [name, labels?.[index]]));
  const labelAt = (index: number): string | undefined =>
    words[index + 1] === ':' ? labelOf.get(words[index] ?? '') : undefined;
  return words.flatMap((word, index) => {
    if (word === '_' && labelAt(index + 1) === words[index + 1]) return [];
    return labelAt(index) === '' && /^[(,]$/.test(words[index - 1] ?? '') ? ['_', word] : [word];
  });
}

function readSignature(node: ApiNode, adapter: LanguageAdapter | undefined): void {
  const { entry, owner } = node;
  const canonical =
    adapter?.canonicalSignature?.(entry.signature, owner?.entry.signature) ?? entry.signature;
  const written = tokenize(canonical).map(({ text }) => text);
  const words = adapter?.labelledName ? withPlainLabels(written, entry) : written;
  const name = tokenize(entry.name).map(({ text }) => text);
  const at = words.findIndex((_, index) =>
    name.every((word, offset) => words[index + offset] === word),
  );
  if (at >= 0) words.splice(at, name.length, OWN_NAME);
  node.words = owner
    ? words.map((word) =>
        word === owner.entry.name || word === adapter?.rules.selfType ? OWNER_NAME : word,
      )
    : words;
  const tree = toTree(node.words);
  const { head, bases } = isType(node) ? splitBases(tree) : { head: tree, bases: [] };
  const listed = new Set(bases.flatMap((base) => tokenize(base).map(({ text }) => text)));
  const elsewhere = (entry.conformsTo ?? []).filter(
    (trait) => !tokenize(trait).every(({ text }) => listed.has(text)),
  );
  node.head = head;
  node.bases = [...new Set([...bases, ...elsewhere])].sort();
  node.shape = [print(head), ...node.bases].join('\n');
}
