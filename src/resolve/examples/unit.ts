/** Walks one file of an example, and collects its links, mutation marks and problems. */
import type { Problem } from '../../model/diagnostic.ts';
import type { MutationMark } from '../../model/resolution.ts';
import { type Body, type Check, runChecks } from '../checks/check.ts';
import { EXAMPLE_CHECKS } from '../checks/example-checks.ts';
import { byRelease } from '../checks/releases.ts';
import { effectsOfCall } from '../core/effects.ts';
import { resolveName } from '../core/evaluate.ts';
import { findInaccessible } from '../core/private-names.ts';
import { walkFile } from '../core/walk.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import type { File } from '../graph/entity.ts';
import { type FileLinks, LinkCollector } from './links.ts';
import { withoutDuplicates } from './spans.ts';

export interface FileAnalysis extends FileLinks {
  marks: MutationMark[];
  /** In the order that they were found. The checks of the whole program have not run yet. */
  problems: Problem[];
}

export function analyzeFile(file: File): FileAnalysis {
  const links = new LinkCollector(file);
  const marks: MutationMark[] = [];
  const problems: Problem[] = [];
  const bodies: Body[] = [{ items: file.parsed.items, scope: file.scope }];

  function check<Subject>(checks: readonly Check<Subject>[], subject: Subject): void {
    for (const problem of runChecks(checks, subject)) problems.push(problem);
  }

  check(EXAMPLE_CHECKS.file, file);
  walkFile(file, {
    import(statement) {
      links.addImport(statement);
      check(EXAMPLE_CHECKS.import, { statement, file });
    },
    declaration(entity) {
      check(EXAMPLE_CHECKS.declaration, entity);
      const items = entity.declaration.body;
      if (items) bodies.push({ items, scope: signatureScopeOf(entity), owner: entity });
    },
    name(node, context, call) {
      const found = resolveName(node, context.scope);
      const inaccessible = findInaccessible(node, context.scope);
      if (found && !inaccessible) links.addName(node, found, call);
      if (!context.quoted) check(EXAMPLE_CHECKS.name, { node, context, found, inaccessible, call });
    },
    call({ node, resolution }, context, afterSigil) {
      if (context.quoted) return;
      links.addLabels({ node, resolution });
      const effects = effectsOfCall(node, resolution, context.scope, afterSigil);
      for (const { span, effect } of effects) marks.push({ span, effect });
      check(EXAMPLE_CHECKS.call, { node, resolution, context, effects });
    },
    brackets(node, context) {
      if (!context.quoted) check(EXAMPLE_CHECKS.brackets, { node, context });
    },
    // An operator such as `+=` shows by itself what it changes, so it gets no mutation mark.
    operation(node, context, afterSigil) {
      if (!context.quoted) check(EXAMPLE_CHECKS.operator, { node, context, afterSigil });
    },
  });
  for (const body of bodies) check(EXAMPLE_CHECKS.body, body);
  return {
    ...links.result(),
    marks: withoutDuplicates(marks),
    problems: byRelease(problems, file),
  };
}
