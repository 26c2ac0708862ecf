/**
 * Decides which inline code in a release note surely names a symbol. Notes are old and loosely
 * written, so a span such as `size` may mean anything.
 */
import { anyOf } from '../../model/pattern.ts';
import type { CatalogSymbol, SymbolId } from '../../model/symbol.ts';
import type { Resolver, Viewpoint } from '../../resolve/resolver.ts';

/** What stands around a code span. */
export interface Surroundings {
  /** The words that follow it. */
  after: string;
  /** The type that its passage is about, if that is named before it. */
  subject?: SymbolId;
}

export type Identify = (code: string, around: Surroundings) => CatalogSymbol[] | undefined;

/** A dotted name, then perhaps its type parameters and its arguments. */
const NAME =
  /^([\p{L}_][\p{L}\p{N}_-]*(?:\.[\p{L}_][\p{L}\p{N}_-]*)*)(?:\[[^()]*\]|<[^()]*>)?(\([^()]*\))?$/u;
const MAX_CODE_LENGTH = 200;
/** Argument labels that are part of a name, as in `scale(_:by:)`. */
const LABELS = /^\((?:\w+:)+\)$/;
/** No English word: it has mixed case, three capitals in a row, or an inner `_` or `-`. */
const IDENTIFIER_LIKE = /\p{Lu}.*\p{Ll}|\p{Ll}\p{Lu}|\p{Lu}{3}|[^_][_-][^_]/u;
/** The word after a span may say what kind of thing it is, as in "the `sort` function". */
const FOLLOWING_NOUN = anyOf(
  '',
  /^\s*(?<module>module|package|namespace)s?\b/,
  /^\s*(?<function>function|macro)s?\b/,
  /^\s*(?<member>method|field|property)s?\b/,
  /^\s*(?<other>argument|parameter|keyword|flag|option|variable|convention|command|file|folder|directory)s?\b/,
);
const MODULE_KINDS = new Set(['package', 'module', 'namespace']);
const FUNCTION_KINDS = new Set(['function', 'macro']);

/** What the catalog says about names. */
interface Vocabulary {
  isMember(symbol: CatalogSymbol): boolean;
  membersByName: Map<string, CatalogSymbol[]>;
  parameterNames: Set<string>;
  /** The keys of the standard libraries. */
  standardKeys: Set<string>;
}

/** A code span that holds one name, without dots. */
interface BareName {
  name: string;
  isCall: boolean;
  /** The group of `FOLLOWING_NOUN` that matched, if any. */
  noun: Partial<Record<'module' | 'function' | 'member', string>>;
  subject?: SymbolId;
}

function vocabularyOf(resolver: Resolver): Vocabulary {
  const { symbols, libraries } = resolver.catalog;
  const isMember = ({ parent }: CatalogSymbol): boolean =>
    parent !== undefined && !MODULE_KINDS.has(resolver.symbol(parent)?.kind ?? 'module');
  const parameters = symbols.flatMap((symbol) => [...symbol.parameters, ...symbol.typeParameters]);
  return {
    isMember,
    membersByName: Map.groupBy(symbols.filter(isMember), ({ name }) => name),
    parameterNames: new Set(parameters.map(({ name }) => name)),
    standardKeys: new Set(libraries.filter(({ standard }) => standard).map(({ key }) => key)),
  };
}

function surelyMeansFunction(
  symbol: CatalogSymbol,
  { name, isCall, noun }: BareName,
  vocabulary: Vocabulary,
): boolean {
  if (noun.function) return true;
  if (noun.member || vocabulary.membersByName.has(name)) return false;
  if (isCall) return true;
  if (vocabulary.parameterNames.has(name)) return false;
  // A plain word counts only among the project's own names: a standard library has too many.
  const isOwn = !vocabulary.standardKeys.has(symbol.library) && symbol.external === undefined;
  return isOwn || IDENTIFIER_LIKE.test(name);
}

/** `found` is what the resolver takes the name for. */
function identifyBareName(
  bare: BareName,
  found: CatalogSymbol[],
  vocabulary: Vocabulary,
): CatalogSymbol[] | undefined {
  const { name, isCall, noun, subject } = bare;
  const [first] = found;
  const topLevel = first && !vocabulary.isMember(first) ? first : undefined;
  const isModule = topLevel !== undefined && MODULE_KINDS.has(topLevel.kind);
  const isFunction = topLevel !== undefined && FUNCTION_KINDS.has(topLevel.kind);

  // Modules move between releases, so only one near the root is known by its last name.
  if (noun.module) return isModule && topLevel.path.length <= 2 ? found : undefined;
  if (topLevel && !isModule && !isFunction) return IDENTIFIER_LIKE.test(name) ? found : undefined;

  const members = vocabulary.membersByName.get(name) ?? [];
  const ofSubject = members.filter(({ parent }) => parent === subject);
  if (ofSubject.length > 0) {
    const mayBeParameter = !isCall && vocabulary.parameterNames.has(name);
    return noun.member || (!isFunction && !mayBeParameter) ? ofSubject : undefined;
  }
  return isFunction && surelyMeansFunction(topLevel, bare, vocabulary) ? found : undefined;
}

export function createIdentify(resolver: Resolver, viewpoint: Viewpoint): Identify {
  const vocabulary = vocabularyOf(resolver);
  const resolved = new Map<string, CatalogSymbol[]>();

  function resolve(text: string): CatalogSymbol[] {
    const known = resolved.get(text);
    if (known) return known;
    const result = resolver.resolveReference(text, viewpoint);
    const ids = result.kind === 'found' ? result.symbols : [];
    const symbols = ids.flatMap((id) => resolver.symbol(id) ?? []);
    resolved.set(text, symbols);
    return symbols;
  }

  return (code, { after, subject }) => {
    if (code.length > MAX_CODE_LENGTH) return undefined;
    const [, name, call = ''] = NAME.exec(code) ?? [];
    const noun = FOLLOWING_NOUN.exec(after)?.groups ?? {};
    if (name === undefined || noun.other) return undefined;

    const found = resolve(LABELS.test(call) ? name + call : name);
    if (name.includes('.')) return found.length > 0 ? found : undefined;
    return identifyBareName({ name, isCall: call !== '', noun, subject }, found, vocabulary);
  };
}
