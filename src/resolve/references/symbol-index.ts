/** Resolves a reference without a scope, by matching it against the end of every symbol's path. */
import { append } from '../../model/multimap.ts';
import type { Viewpoint } from '../../model/resolution.ts';
import { nearest } from '../../model/suggestion.ts';
import type { CatalogSymbol } from '../../model/symbol.ts';
import type { EntitiesById } from '../catalog/registry.ts';
import { foundOnly } from '../graph/candidates.ts';
import type { Entity } from '../graph/entity.ts';
import type { Reference } from './parse.ts';
import { mostLikely } from './ranking.ts';
import { followPath, withLabels } from './scoped.ts';

export class SymbolIndex {
  readonly #entities: EntitiesById;
  /** Each entity is listed under its own name and under those that it is re-exported as. */
  readonly #byName = new Map<string, Entity[]>();
  /** The languages of the project's own libraries. */
  readonly #projectLanguages = new Set<string>();

  constructor(entities: EntitiesById) {
    this.#entities = entities;
    for (const entity of entities.values()) {
      const { symbol } = entity;
      const names = new Set([entity.name]);
      for (const alias of symbol?.aliases ?? []) names.add(alias.at(-1) ?? entity.name);
      for (const name of names) append(this.#byName, name, entity);
      if (symbol && !symbol.external) this.#projectLanguages.add(symbol.language);
    }
  }

  hasName(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Returns the most likely symbols. They have several paths if the reference is ambiguous. */
  find({ names, labels }: Reference, viewpoint: Viewpoint): CatalogSymbol[] {
    const matches = withLabels(this.#endingWith(names, viewpoint), labels);
    const direct = mostLikely(matches, names, viewpoint);
    const firstLanguage = viewpoint.languages?.[0];
    const isGoodMatch = direct.some(({ language }) => !firstLanguage || language === firstLanguage);
    if (names.length === 1 || isGoodMatch) return direct;

    // No symbol has the path of an inherited member, or of a member of an alias. Find its owner.
    const ownerPath = names.slice(0, -1);
    const ownerSymbols = mostLikely(this.#endingWith(ownerPath, viewpoint), ownerPath, viewpoint);
    const inherited = ownerSymbols
      .flatMap(({ id }) => this.#entities.get(id) ?? [])
      .flatMap((owner) => followPath(foundOnly(owner), names.slice(-1), owner.scope, labels));
    return inherited.length > 0 ? inherited : direct;
  }

  /** Corrects the spelling of the first name at which a path stops matching any symbol. */
  suggest({ names }: Reference, viewpoint: Viewpoint): string | undefined {
    const exists = (path: string[]): boolean => this.#endingWith(path, viewpoint).length > 0;
    const wrongIndex = names.findIndex((_, index) => !exists(names.slice(0, index + 1)));
    // The path exists, so the labels or the leading dots were wrong.
    if (wrongIndex < 0) return names.join('.');

    const wrongName = names[wrongIndex] ?? '';
    const corrections = [...this.#byName.keys()].filter(
      (name) => nearest(wrongName, [name]) && exists(names.with(wrongIndex, name)),
    );
    const correction = nearest(wrongName, corrections);
    return correction && names.with(wrongIndex, correction).join('.');
  }

  #endingWith(names: readonly string[], viewpoint: Viewpoint): Entity[] {
    const entities = this.#byName.get(names.at(-1) ?? '') ?? [];
    return entities.filter((entity) => {
      const { symbol } = entity;
      if (!symbol || this.#isOfUnrelatedLanguage(entity, viewpoint)) return false;
      return [symbol.path, ...symbol.aliases].some((path) => pathEndsWith(path, names));
    });
  }

  /** An external standard library is searched only if the page or the project uses its language. */
  #isOfUnrelatedLanguage({ symbol, scope }: Entity, { languages = [] }: Viewpoint): boolean {
    if (symbol?.external === undefined || !scope.file.module.library.standard) return false;
    const usesAnyLanguage = languages.length > 0 || this.#projectLanguages.size > 0;
    const isUsed =
      languages.includes(symbol.language) || this.#projectLanguages.has(symbol.language);
    return usesAnyLanguage && !isUsed;
  }
}

function pathEndsWith(path: readonly string[], suffix: readonly string[]): boolean {
  const start = path.length - suffix.length;
  return start >= 0 && suffix.every((name, index) => path[start + index] === name);
}
