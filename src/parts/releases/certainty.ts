/** Decides which inline code in a note surely names a symbol. Notes are old and loose: `size` may be anything. */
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

/** A dotted name, then perhaps its parameters and its arguments. */
const NAME =
  /^([\p{L}_][\p{L}\p{N}_-]*(?:\.[\p{L}_][\p{L}\p{N}_-]*)*)(?:\[[^()]*\]|<[^()]*>)?(\([^()]*\))?$/u;
/** What the next word calls it. */
const NOUN = anyOf(
  '',
  /^\s*(?:(?<module>module|package|namespace)|(?<function>function|macro)|(?<member>method|field|property))s?\b/,
  /^\s*(?<other>argument|parameter|keyword|flag|option|variable|convention|command|file|folder|directory)s?\b/,
);
const CONTAINERS = new Set(['package', 'module', 'namespace']);
const CALLABLE = new Set(['function', 'macro']);

export function createIdentify(resolver: Resolver, viewpoint: Viewpoint): Identify {
  const { symbols, libraries } = resolver.catalog;
  const isMember = ({ parent }: CatalogSymbol): boolean =>
    parent !== undefined && !CONTAINERS.has(resolver.symbol(parent)?.kind ?? 'module');
  const members = Map.groupBy(symbols.filter(isMember), ({ name }) => name);
  const parameters = new Set(
    symbols
      .flatMap((symbol) => [...symbol.parameters, ...symbol.typeParameters])
      .map(({ name }) => name),
  );
  const resolved = new Map<string, CatalogSymbol[]>();
  const resolve = (text: string): CatalogSymbol[] => {
    if (!resolved.has(text)) {
      const result = resolver.resolveReference(text, viewpoint);
      resolved.set(
        text,
        result.kind === 'found' ? result.symbols.flatMap((id) => resolver.symbol(id) ?? []) : [],
      );
    }
    return resolved.get(text) ?? [];
  };
  const standard = new Set(libraries.filter((library) => library.standard).map(({ key }) => key));

  return (code, { after, subject }) => {
    const [, name, call] = (code.length <= 200 ? NAME.exec(code) : null) ?? [];
    const noun = NOUN.exec(after)?.groups ?? {};
    if (name === undefined || noun.other) return undefined;
    const hasLabels = call !== undefined && /^\((?:\w+:)+\)$/.test(call);
    const found = resolve(hasLabels ? name + call : name);
    const [first] = found;
    if (name.includes('.')) return first && found;

    const isDistinct = /\p{Lu}.*\p{Ll}|\p{Ll}\p{Lu}|\p{Lu}{3}|[^_][_-][^_]/u.test(name);
    const free = first && !isMember(first) ? first : undefined;
    // Modules move, so only a top one is known by its last name.
    if (noun.module) {
      return free && CONTAINERS.has(free.kind) && free.path.length <= 2 ? found : undefined;
    }
    if (free && !CALLABLE.has(free.kind) && !CONTAINERS.has(free.kind)) {
      return isDistinct ? found : undefined;
    }
    const isFunction = free !== undefined && CALLABLE.has(free.kind);
    const ofSubject = (members.get(name) ?? []).filter(({ parent }) => parent === subject);
    if (ofSubject.length > 0) {
      return noun.member || (!isFunction && (call !== undefined || !parameters.has(name)))
        ? ofSubject
        : undefined;
    }
    if (!isFunction || noun.member || (members.has(name) && !noun.function)) return undefined;
    // Without brackets, a plain word is a function only in the project's own small vocabulary.
    const isOwn = !standard.has(free.library) && free.external === undefined;
    return noun.function || call !== undefined || (!parameters.has(name) && (isDistinct || isOwn))
      ? found
      : undefined;
  };
}
