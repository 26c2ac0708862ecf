/** Links the names in one file of an example, and records what the file depends on through them. */
import type { ImportedModule, NameLink } from '../../model/resolution.ts';
import type { Import, Member, Name, Word } from '../../model/syntax.ts';
import { isSameOverloadSet, labelTargetOf, targetOf } from '../core/target.ts';
import type { ResolvedCall } from '../core/walk.ts';
import { continuesExample } from '../graph/access.ts';
import { type LookupResult, topCandidates } from '../graph/candidates.ts';
import { membersNamed } from '../graph/declarations.ts';
import { type Entity, type File, isCallable, type Library, type Module } from '../graph/entity.ts';
import { findInModule, findPreludeReExport } from '../graph/exports.ts';
import { importedModule, modulesAlongPath } from '../graph/imports.ts';
import { withoutOverlaps } from './spans.ts';

export interface FileLinks {
  links: NameLink[];
  imports: ImportedModule[];
  /** The modules that the file imports or names, at any depth of its code. */
  modules: Set<Module>;
  /** The libraries that declare what it uses. */
  libraries: Set<Library>;
  /** The files of its page context that it takes names from without importing them. */
  providers: Set<File>;
}

export class LinkCollector {
  readonly #file: File;
  readonly #linksByStart = new Map<number, NameLink>();
  readonly #imports: ImportedModule[] = [];
  readonly #modules = new Set<Module>();
  readonly #libraries = new Set<Library>();
  readonly #providers = new Set<File>();

  constructor(file: File) {
    this.#file = file;
  }

  /** Links a use of a name. `call` is the call that it is the callee of. */
  addName(use: Name | Member, found: LookupResult, call?: ResolvedCall): void {
    const entities = call ? calledOverloads(call) : topCandidates(found);
    this.#link(use, entities);
    this.#linkNamespaces(use, entities[0]?.owner);

    const isUnknown = found.candidates.length === 0;
    const providers = isUnknown
      ? [found.providers?.get(undefined)]
      : entities.map((entity) => found.providers?.get(entity) ?? this.#extensionProvider(entity));
    for (const provider of providers) {
      if (provider) this.#providers.add(provider);
    }
  }

  /** Links the label of each argument to the parameter that it names. */
  addLabels({ node, resolution }: ResolvedCall): void {
    for (const [index, { label }] of node.arguments.entries()) {
      const target = label && labelTargetOf(label.name, index, resolution.best);
      if (target) this.#linksByStart.set(label.span.start, { span: label.span, target });
    }
  }

  /** Links each module in an import's path, and each name that it imports. */
  addImport(statement: Import): void {
    const along = modulesAlongPath(statement, this.#file);
    for (const [index, word] of statement.module.entries()) {
      const entity = along[index]?.entity;
      if (entity) this.#link(word, [entity]);
    }

    const module = importedModule(statement, this.#file);
    this.#imports.push({
      name: module?.path.join('.') || writtenPath(statement),
      target: module && targetOf([module.entity]),
    });
    if (!module) return;
    this.#modules.add(module);
    for (const { path } of statement.names ?? []) this.#linkImportedPath(path, module);
  }

  result(): FileLinks {
    return {
      links: withoutOverlaps([...this.#linksByStart.values()]),
      imports: this.#imports,
      modules: this.#modules,
      libraries: this.#libraries,
      providers: this.#providers,
    };
  }

  /** Replaces any earlier link that starts at the same offset. */
  #link({ span }: Word, entities: readonly Entity[]): void {
    const target = targetOf(entities);
    if (target) this.#linksByStart.set(span.start, { span, target });
    for (const { scope, module } of entities) {
      this.#libraries.add(scope.file.module.library);
      if (module) this.#modules.add(module);
    }
  }

  /** Many modules may declare the namespace in `a.member`. It links to the one with the member. */
  #linkNamespaces(use: Name | Member, owner: Entity | undefined): void {
    if (use.node !== 'member' || owner?.kind !== 'namespace') return;
    const { base } = use;
    if (base?.node !== 'name' && base?.node !== 'member') return;
    this.#link(base, [owner]);
    this.#linkNamespaces(base, owner.owner);
  }

  #linkImportedPath(path: readonly Word[], module: Module): void {
    let entities: readonly Entity[] | undefined;
    for (const word of path) {
      entities = entities ? membersNamed(entities, word.name) : importedEntities(module, word.name);
      const overloads = entities.filter(isCallable);
      this.#link(word, overloads.length > 0 ? overloads : entities);
    }
  }

  /** Returns the earlier example whose extension declares a member, unless it is imported. */
  #extensionProvider({ owner, scope: { file } }: Entity): File | undefined {
    if (!owner?.extension || file.module === this.#file.module) return undefined;
    return continuesExample(this.#file, file) ? file : undefined;
  }
}

/** Returns the best overloads of a call, then the other viable ones of the same overload set. */
function calledOverloads({ node, resolution }: ResolvedCall): readonly Entity[] {
  const { found, viable, best } = resolution;
  // If none is viable, the name links to all overloads, unless the compiler has some of its own.
  if (viable.length === 0) return node.builtin ? [] : topCandidates(found);

  const bestEntities = best.map(({ entity }) => entity);
  const bestSymbol = bestEntities[0]?.symbol;
  if (best.length === viable.length || !bestSymbol) return bestEntities;

  const sameSet = viable
    .map(({ entity }) => entity)
    .filter(({ symbol }) => symbol && isSameOverloadSet(symbol, bestSymbol));
  return [...bestEntities, ...sameSet];
}

function importedEntities(module: Module, name: string): readonly Entity[] {
  const candidates = findInModule(module, name) ?? findPreludeReExport(module.library.graph, name);
  return candidates?.[0] ?? [];
}

function writtenPath({ up = 0, module }: Import): string {
  return '.'.repeat(up) + module.map(({ name }) => name).join('.');
}
