/** The names of a script. Each gets its value when it is first used. */
import type { ESTree } from 'rolldown/utils';
import type { SourceFile } from '../../model/source.ts';
import { type Place, unknown, type Value } from '../config/value.ts';

/** Limits the evaluation of one config and of all that it imports. */
export interface Budget {
  /** The work that is left: one for each node, item, key and hundred characters. */
  steps: number;
  depth: number;
}

/** The file that some code is in. */
export interface Module {
  source: SourceFile;
  /** The absolute path of that file. */
  absolutePath: string;
  budget: Budget;
  /** Returns the exports of a file or a package. */
  load(specifier: string, place: Place): Value;
}

export interface Scope {
  module: Module;
  names: Map<string, () => Value>;
  parent?: Scope;
}

export function innerScope(parent: Scope): Scope {
  return { module: parent.module, names: new Map(), parent };
}

export function placeOf({ start, end }: ESTree.Span, scope: Scope): Place {
  return { source: scope.module.source, span: { start, end } };
}

export function lookUp(name: string, scope: Scope | undefined): Value | undefined {
  for (let current = scope; current; current = current.parent) {
    const binding = current.names.get(name);
    if (binding) return binding();
  }
  return undefined;
}

/** Computes a value once. A value that depends on itself is unknown. */
export function deferred(place: Place, compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    if (value) return value;
    value = unknown(place);
    value = compute();
    return value;
  };
}

/** Takes steps from the budget, and says whether there were enough. */
export function spend(budget: Budget, steps: number): boolean {
  budget.steps -= steps;
  return budget.steps >= 0;
}
