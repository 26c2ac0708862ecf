/** Names in prose. They are sought where their doc comment stands, and then as the end of any symbol's path. */
import { append } from '../model/multimap.ts';
import type { ReferenceResult } from '../model/resolution.ts';
import { nearest } from '../model/suggestion.ts';
import type { CatalogSymbol } from '../model/symbol.ts';
import type { Entries } from './catalog/catalog.ts';
import { headOf, insideOf } from './core/declarations.ts';
import { type Entity, type Found, isCallable, type Scope } from './core/entity.ts';
import { memberOfValue, valueOfFound } from './core/evaluate.ts';
import { lookup } from './core/lookup.ts';
import { memberOf, selfTypeOf } from './core/members.ts';
import { symbolsOf } from './core/target.ts';
import type { Viewpoint } from './resolver.ts';

interface Reference {
  /** Leading dots: 1 is the module of the doc comment. */
  up: number;
  names: string[];
  /** As in `scale(_:by:)`. */
  labels?: string[];
}

const LONGEST_REFERENCE = 300;

/** Where the code and the references in a declaration's doc comment stand. */
export function scopeOfDoc(entity: Entity): Scope {
  if (entity.module) {
    return (
      (entity.module.files.find(({ parsed }) => parsed.doc) ?? entity.module.files[0])?.scope ??
      entity.scope
    );
  }
  return entity.declaration.members ? insideOf(entity) : entity.scope;
}

function readReference(text: string): Reference {
  const [, callee = text, inside] = /^(.+?)\(([^()]*)\)$/.exec(text) ?? [];
  const labels =
    inside !== undefined && /^([^\s:,]+:)+$/.test(inside)
      ? inside.split(':').slice(0, -1)
      : undefined;
  const plain = callee.replace(/(?<=[\p{L}\p{N}_])(\[[^[\]]+\]|<[^<>]+>)(?=\.|$)/gu, '');
  const path = plain.replace(/^\.+/, '');
  // An operator's own dots, as in `infix..<`, separate nothing.
  const names = path.split(/(?<!\.)\.(?=[^.])/);
  return path === ''
    ? { up: 0, names: [plain] }
    : { up: plain.length - path.length, names, labels };
}

function withLabels(
  entities: readonly Entity[],
  labels: readonly string[] | undefined,
): readonly Entity[] {
  if (!labels) return entities;
  return entities.filter(({ declaration: { parameters } }) => {
    const own = parameters
      ?.filter(({ receiver, result }) => !receiver && !result)
      .map(({ label }) => label?.name ?? '_');
    return own?.join(':') === labels.join(':');
  });
}

function follow(
  start: Found | undefined,
  names: readonly string[],
  scope: Scope,
  labels?: readonly string[],
): CatalogSymbol[] {
  let found = start;
  for (const name of names) {
    const value = found && valueOfFound(found);
    const child = found?.tiers[0]?.[0]?.module?.children.get(name);
    found = value && memberOfValue(value, name, scope);
    // `package.name.more` goes on through the module, where the package also passes on a function of that name.
    if (child && name !== names.at(-1) && found?.tiers[0]?.some(isCallable)) {
      found = { tiers: [[child.entity]] };
    }
  }
  return symbolsOf(
    found?.tiers.map((tier) => withLabels(tier, labels)).find((tier) => tier.length > 0) ?? [],
  );
}

function fromDoc({ up, names, labels }: Reference, documented: Entity): CatalogSymbol[] {
  const scope = scopeOfDoc(documented);
  const [name = '', ...rest] = names;
  if (up > 0) {
    let module = scope.file.module.entity;
    for (let step = 1; step < up; step++) module = module.owner ?? module;
    const symbols = follow({ tiers: [[module]] }, names, scope, labels);
    if (symbols.length > 0 || up > 1) return symbols;
  }
  const isParameter =
    rest.length === 0 && documented.head !== undefined && headOf(documented).table?.has(name);
  if (isParameter && !labels) return symbolsOf([documented]);
  const self =
    scope.container?.kind === 'namespace'
      ? undefined
      : scope.container && selfTypeOf(scope.container);
  const isSelf = name === scope.file.module.library.world.adapter.rules.selfType;
  const starts = [
    self && (isSelf ? { tiers: [[self.entity]] } : memberOf(self, name, scope.file)),
    lookup({ name, at: Infinity }, scope),
  ];
  return (
    starts
      .map((start) => follow(start, rest, scope, labels))
      .find((symbols) => symbols.length > 0) ?? []
  );
}

function endsWith(path: readonly string[], names: readonly string[]): boolean {
  return (
    names.length <= path.length &&
    names.every((name, index) => path[path.length - names.length + index] === name)
  );
}

const isModule = ({ kind }: CatalogSymbol): boolean => kind === 'module' || kind === 'package';

/** Keeps the likeliest of several meanings, where there is a reason to prefer one. */
function preferred(
  entities: readonly Entity[],
  names: readonly string[],
  viewpoint: Viewpoint,
): CatalogSymbol[] {
  const { languages = [], libraries = [] } = viewpoint;
  let kept = entities.flatMap((entity) =>
    entity.symbol ? [{ entity, symbol: entity.symbol }] : [],
  );
  const prefer = (
    test: (symbol: CatalogSymbol, entity: Entity) => boolean | undefined,
  ): boolean => {
    const passing = kept.filter(({ symbol, entity }) => test(symbol, entity));
    if (passing.length > 0) kept = passing;
    return passing.length > 0;
  };
  languages.some((id) => prefer(({ language }) => language === id));
  prefer(({ library }) => libraries.includes(library));
  prefer((_, { owner }) => owner?.module !== undefined || owner?.kind === 'namespace');
  prefer(({ external }) => !external);
  prefer((symbol) => names.length === 1 && !isModule(symbol));
  prefer(({ path }) => path.length === names.length);
  if (kept.every(({ symbol }) => symbol.library === kept[0]?.symbol.library)) {
    prefer(({ prelude }) => prelude);
  }
  const outermost = kept.find(({ symbol }) => isModule(symbol))?.symbol.path ?? [];
  const areNested = kept.every(
    ({ symbol }) =>
      isModule(symbol) && outermost.every((name, index) => symbol.path[index] === name),
  );
  return (areNested ? kept.slice(0, 1) : kept).map(({ symbol }) => symbol);
}

export function createReferences(
  entries: Entries,
): (text: string, viewpoint: Viewpoint) => ReferenceResult {
  const byName = new Map<string, Entity[]>();
  for (const entity of entries.values()) {
    const names = new Set([entity.name]);
    for (const alias of entity.symbol?.aliases ?? []) names.add(alias.at(-1) ?? entity.name);
    for (const name of names) append(byName, name, entity);
  }
  const documentedLanguages = new Set(
    entries.values().flatMap(({ symbol }) => (symbol && !symbol.external ? [symbol.language] : [])),
  );
  /** Another site's standard library counts only where its language may be meant. */
  const isForeign = ({ symbol, scope }: Entity, { languages = [] }: Viewpoint): boolean =>
    symbol?.external !== undefined &&
    scope.file.module.library.standard &&
    languages.length + documentedLanguages.size > 0 &&
    !languages.includes(symbol.language) &&
    !documentedLanguages.has(symbol.language);
  const ending = (names: readonly string[], viewpoint: Viewpoint): Entity[] =>
    (byName.get(names.at(-1) ?? '') ?? []).filter(
      (entity) =>
        entity.symbol &&
        !isForeign(entity, viewpoint) &&
        [entity.symbol.path, ...entity.symbol.aliases].some((path) => endsWith(path, names)),
    );

  const anywhere = ({ names, labels }: Reference, viewpoint: Viewpoint): CatalogSymbol[] => {
    const direct = preferred(withLabels(ending(names, viewpoint), labels), names, viewpoint);
    const language = viewpoint.languages?.[0];
    if (names.length === 1 || direct.some((symbol) => !language || symbol.language === language)) {
      return direct;
    }
    // An inherited member, or one reached through an alias, is in no path.
    const outer = names.slice(0, -1);
    const owners = preferred(ending(outer, viewpoint), outer, viewpoint).flatMap(
      ({ id }) => entries.get(id) ?? [],
    );
    const inherited = owners.flatMap((owner) =>
      follow({ tiers: [[owner]] }, names.slice(-1), owner.scope, labels),
    );
    return inherited.length > 0 ? inherited : direct;
  };

  const suggest = ({ names }: Reference, viewpoint: Viewpoint): string | undefined => {
    const at = names.findIndex(
      (_, index) => ending(names.slice(0, index + 1), viewpoint).length === 0,
    );
    if (at < 0) return names.join('.');
    const replaced = (name: string): string[] => names.with(at, name);
    const word = names[at] ?? '';
    const close = [...byName.keys()].filter(
      (name) => nearest(word, [name]) && ending(replaced(name), viewpoint).length > 0,
    );
    const meant = nearest(word, close);
    return meant && replaced(meant).join('.');
  };

  return (written, viewpoint) => {
    const text = written.trim();
    if (text === '' || text.length > LONGEST_REFERENCE) return { kind: 'unknown' };
    const reference = byName.has(text) ? { up: 0, names: [text] } : readReference(text);
    const documented = viewpoint.scope === undefined ? undefined : entries.get(viewpoint.scope);
    let symbols = documented ? fromDoc(reference, documented) : [];
    const own = documented?.symbol;
    const preferences = own ? { languages: [own.language], libraries: [own.library] } : viewpoint;
    if (symbols.length === 0 && (reference.up === 0 || !documented)) {
      symbols = anywhere(reference, preferences);
    }
    if (symbols.length === 0) return lazySuggestion(() => suggest(reference, preferences));
    const places = new Map(
      symbols.map((symbol) => [
        `${symbol.library}\n${symbol.path.join('.')}`,
        symbol.path.join('.'),
      ]),
    );
    if (places.size > 1) return { kind: 'ambiguous', candidates: [...places.values()] };
    return { kind: 'found', symbols: [...new Set(symbols.map(({ id }) => id))] };
  };
}

/** Most failures are of plain code spans, for which nobody asks what was meant. */
function lazySuggestion(suggest: () => string | undefined): ReferenceResult {
  return {
    kind: 'unknown',
    get suggestion() {
      return suggest();
    },
  };
}
