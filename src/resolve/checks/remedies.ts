/**
 * Words the problems about a name that does not exist. The remedy comes from the library's history
 * if that has one, then from another module that has the name, and last from spelling.
 */
import type { DiagnosticCode, Problem } from '../../model/diagnostic.ts';
import type { Fate } from '../../model/library.ts';
import type { Word } from '../../model/syntax.ts';
import type { Entity, Library, ModuleGraph } from '../graph/entity.ts';

export interface Absence {
  graph: ModuleGraph;
  /** The path of the module or type that lacks the name. Empty for an unqualified name. */
  owner: readonly string[];
  /** The sentence that says what is missing. */
  fault: string;
  /** The remedy if history has none. */
  advice: string;
}

export function fateOf(
  graph: ModuleGraph,
  owner: readonly string[],
  name: string,
): Fate | undefined {
  return graph.standardHistory?.fateOf(owner, name) ?? graph.history?.(owner, name);
}

export function missingName(code: DiagnosticCode, { name, span }: Word, absence: Absence): Problem {
  const { graph, owner, fault } = absence;
  const remedy = fateOf(graph, owner, name);
  const problem: Problem = {
    code,
    span,
    message: `${fault} ${remedy?.advice ?? absence.advice}`,
    missing: { language: graph.adapter.id, owner: [...owner], name, fault },
  };
  if (remedy?.replacement !== undefined) problem.fix = [{ span, text: remedy.replacement }];
  return problem;
}

export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion && `Did you mean \`${suggestion}\`?`;
}

/** Returns the words that end a sentence which holds only for one release of these libraries. */
export function inRelease(libraries: readonly Library[]): string {
  const release = libraries.find((library) => library.release)?.release;
  return release ? ` in ${release}` : '';
}

export function libraryOf({ scope }: Entity): Library {
  return scope.file.module.library;
}

/** Advises the import of a name, if exactly one module of these libraries documents it. */
export function importAdvice(name: string, libraries: readonly Library[]): string | undefined {
  const modules = libraries.flatMap((library) => library.modules);
  const symbols = modules.flatMap(({ table }) => table.get(name)?.[0]?.symbol ?? []);
  const importLine = symbols.length === 1 ? symbols[0]?.importLine : undefined;
  return importLine && `Write \`${importLine}\`.`;
}

/** Returns an entity's qualified name, from its root package. */
export function pathOf(entity: Entity): string[] {
  if (entity.module) return entity.module.path;
  return entity.symbol?.path ?? [...(entity.owner ? pathOf(entity.owner) : []), entity.name];
}
