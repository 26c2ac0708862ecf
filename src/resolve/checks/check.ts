/**
 * What a check is given. A check is a function from one of these, or from a file, an import or a
 * declaration, to the problems that it finds there. example-checks.ts and library-checks.ts list
 * the checks that run.
 *
 * A false warning is worse than a missed one, so a check reports nothing where the resolver is
 * unsure. known-in-full.ts tells where it is sure.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type { Call, Item, Member, Name, Operation } from '../../model/syntax.ts';
import type { ArgumentEffect } from '../core/effects.ts';
import type { ResolvedCall, WalkContext } from '../core/walk.ts';
import type { LookupResult } from '../graph/candidates.ts';
import type { Entity, File, Module, Scope } from '../graph/entity.ts';

export type Check<Subject> = (subject: Subject) => readonly Problem[];

/** A use of a name or of a member. */
export interface NameUse {
  node: Name | Member;
  context: WalkContext;
  /** Undefined if nothing binds the name, or if it is a member of something unknown. */
  found?: LookupResult;
  /** The private declaration that it was meant to refer to, if it can refer to nothing else. */
  inaccessible?: Entity;
  /** The call that it is the callee of, if it names functions or methods. */
  call?: ResolvedCall;
}

/** A call or a subscript whose callee is known. `resolution.viable` may be empty. */
export interface CallUse extends ResolvedCall {
  context: WalkContext;
  /** What the call does to its arguments and to its receiver. */
  effects: readonly ArgumentEffect[];
}

/** Generic arguments, or a call or a subscript of something that has no known overloads. */
export interface BracketsUse {
  node: Call;
  context: WalkContext;
}

/** A use of an operator. */
export interface OperatorUse {
  node: Operation;
  context: WalkContext;
  /** Whether a mutation sigil precedes the whole operation. */
  afterSigil: boolean;
}

/** The statements of a function, or those at the top of a file. Their names are resolved already. */
export interface Body {
  items: readonly Item[];
  /** The scope around the statements. It lacks their locals. */
  scope: Scope;
  /** The function. It is undefined at the top of a file. */
  owner?: Entity;
}

/** An example together with the other files of its program. */
export interface ExampleProgram {
  file: File;
  /** Whether the author grouped the files with `program=`. Otherwise their imports group them. */
  isExplicit: boolean;
  /** Computes the program's modules, which may take a traversal of the page's imports. */
  modules(): readonly Module[];
}

export function runChecks<Subject>(checks: readonly Check<Subject>[], subject: Subject): Problem[] {
  // This runs for every name, and `flatMap` is several times slower than a loop.
  const problems: Problem[] = [];
  for (const check of checks) {
    for (const problem of check(subject)) problems.push(problem);
  }
  return problems;
}

/** Sorts problems by position. Of those with the same position and code, it keeps the first. */
export function sortProblems(problems: readonly Problem[]): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const problem of problems.toReversed()) {
    distinct.set(`${problem.span.start} ${problem.code}`, problem);
  }
  return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}
