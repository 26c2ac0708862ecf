/**
 * Searches the import graph for an export, through any chain or cycle of re-exports. Neither search
 * recurses, because a chain of imports can be longer than the call stack is deep.
 */
import type { Candidates } from './candidates.ts';
import type { Entity, Module, ModuleGraph } from './entity.ts';
import {
  type ExportQuery,
  isQuery,
  ownExports,
  reExportSteps,
  type SearchStep,
} from './export-steps.ts';

/** A query that the depth-first search is in the middle of. */
interface Frame {
  /** The query whose result may be memoized. Absent for the first frame and for wildcards. */
  query?: ExportQuery;
  /** The steps that are left, with the next one at the end. */
  pending: SearchStep[];
}

/** The queries that one search has made, so that it ends on a cycle. */
class VisitedQueries {
  readonly #modulesByKey = new Map<string, Set<Module>>();

  has(query: ExportQuery): boolean {
    return this.#modulesByKey.get(keyOf(query))?.has(query.module) ?? false;
  }

  add(query: ExportQuery): void {
    const key = keyOf(query);
    const modules = this.#modulesByKey.get(key) ?? new Set();
    modules.add(query.module);
    this.#modulesByKey.set(key, modules);
  }
}

/** A direct query, a wildcard one and an `importsOnly` one each see other parts of a module. */
function keyOf({ name, viaWildcard }: ExportQuery): string {
  return `${viaWildcard?.importsOnly} ${name}`;
}

/** Returns what the steps lead to, under the language's rule for two imports of one name. */
export function searchExports(
  steps: readonly SearchStep[],
  graph: ModuleGraph,
): Candidates | undefined {
  if (steps.length === 0) return undefined;
  return graph.adapter.rules.laterImportWins ? searchDepthFirst(steps) : searchBreadthFirst(steps);
}

/** For languages where one import shadows another: the first result wins. */
function searchDepthFirst(start: readonly SearchStep[]): Candidates | undefined {
  const visited = new VisitedQueries();
  const directQueries: ExportQuery[] = [];
  const stack: Frame[] = [{ pending: start.toReversed() }];
  // After a repeated query is skipped, the result may depend on where the search began.
  let hasSkippedQuery = false;

  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const step = frame.pending.pop();
    if (!step) {
      stack.pop();
      continue;
    }

    const known = knownResult(step);
    if (known?.candidates) {
      if (!hasSkippedQuery) memoizeAlong(stack, known.candidates);
      return known.candidates;
    }
    if (known || !isQuery(step)) continue;
    if (visited.has(step)) {
      hasSkippedQuery = true;
      continue;
    }

    visited.add(step);
    const query = step.viaWildcard ? undefined : step;
    if (query) directQueries.push(query);
    stack.push({ query, pending: reExportSteps(step).reverse() });
  }

  // The search was exhaustive, so none of these modules exports its name.
  for (const { module, name } of directQueries) module.exports.set(name, { reusable: true });
  return undefined;
}

/** Returns a step's result, which may be "not found", if no import has to be followed for it. */
function knownResult(step: SearchStep): { candidates?: Candidates } | undefined {
  if (!isQuery(step)) return step;
  const own = ownExports(step);
  if (own) return { candidates: [own] };
  const memo = step.viaWildcard ? undefined : step.module.exports.get(step.name);
  return memo?.reusable ? memo : undefined;
}

/** Records a result in every module on the chain of re-exports that led to it. */
function memoizeAlong(stack: readonly Frame[], candidates: Candidates): void {
  for (const { query } of stack) {
    query?.module.exports.set(query.name, { candidates, reusable: true });
  }
}

/** For languages where all imports count: each distance gives one group of candidates. */
function searchBreadthFirst(start: readonly SearchStep[]): Candidates | undefined {
  const visited = new VisitedQueries();
  const seen = new Set<Entity>();
  const groups: Entity[][] = [];
  const stepsByDistance: (SearchStep[] | undefined)[] = [];

  function schedule(steps: readonly SearchStep[], distance: number): void {
    for (const step of steps) {
      const rank = isQuery(step) ? (step.viaWildcard?.rank ?? 0) : 0;
      stepsByDistance[distance + rank] ??= [];
      stepsByDistance[distance + rank]?.push(step);
    }
  }

  schedule(start, 0);
  for (const [distance, steps = []] of stepsByDistance.entries()) {
    const answers = steps.filter((step) => 'candidates' in step);
    const queries = visitNew(steps.filter(isQuery), visited);
    const entities = new Set([
      ...answers.flatMap(({ candidates }) => candidates.flat()),
      ...queries.flatMap((query) => ownExports(query) ?? []),
    ]);
    const group = [...entities].filter((entity) => !seen.has(entity));
    for (const entity of group) seen.add(entity);
    if (group.length > 0) groups.push(group);

    const isNearestUnknown = answers.length > 0 && groups.length === 0;
    if (isNearestUnknown) return [];
    schedule(queries.flatMap(reExportSteps), distance + 1);
  }
  return groups.length > 0 ? groups : undefined;
}

/** Marks queries as visited, and returns those that were not before. */
function visitNew(queries: readonly ExportQuery[], visited: VisitedQueries): ExportQuery[] {
  const unvisited: ExportQuery[] = [];
  for (const query of queries) {
    if (visited.has(query)) continue;
    visited.add(query);
    unvisited.push(query);
  }
  return unvisited;
}
