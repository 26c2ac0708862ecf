/** `unknown-name`: code that captures nothing uses a local of the function around it. */
import type { Problem } from '../../model/diagnostic.ts';
import { lookup } from '../core/lookup.ts';
import { topCandidates } from '../graph/candidates.ts';
import type { NameUse } from './check.ts';
import { contains, isDeclaredElsewhere } from './outlines.ts';
import { hasSyntaxError } from './sources.ts';

export function checkCapture({ node, context, found }: NameUse): Problem[] {
  const { closedBlock, enclosingFunction: owner, mayBeQuoted, compileTime, scope } = context;
  if (!closedBlock || !owner || mayBeQuoted || compileTime || node.node !== 'name') return [];
  const [entity] = topCandidates(found);
  if (!entity || entity.scope.file !== scope.file) return [];
  if (entity.kind !== 'variable' && !entity.parameter) return [];

  const { start } = entity.declaration.nameSpan;
  if (!contains(owner.declaration.span, start) || contains(closedBlock, start)) return [];
  const { name, span } = node;
  // The local may hide a declaration that the block does see.
  if (lookup({ name, offset: span.start }, owner.scope)) return [];
  if (isDeclaredElsewhere(name, scope.file) || hasSyntaxError(scope.file)) return [];

  const message =
    `\`${name}\` is local to \`${owner.name}\`, and this code cannot use that function's locals. ` +
    'Declare it at the top level.';
  return [{ code: 'unknown-name', span, message }];
}
