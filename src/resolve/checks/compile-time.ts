/** `cto-at-runtime`: a run-time function calls one that is compile-time only (CTO). */
import type { Problem } from '../../model/diagnostic.ts';
import { isCompileTimeModule, isCompileTimeOnly } from '../graph/compile-time.ts';
import type { NameUse } from './check.ts';

export function checkCompileTimeCall(use: NameUse): Problem[] {
  const { node, context, call } = use;
  if (!call || !use.found || use.inaccessible) return [];
  const caller = context.enclosingFunction;
  if (!caller || context.compileTime) return [];

  const { viable } = call.resolution;
  const needsCompileTime =
    viable.length > 0 &&
    viable.every(({ entity }) => entity.kind === 'function' && isCompileTimeOnly(entity));
  if (!needsCompileTime || isCompileTimeModule(context.scope.file.module)) return [];

  const message =
    `\`${node.name}\` exists only at compile time, but \`${caller.name}\` runs at run time. ` +
    `Call it from a macro, or make \`${caller.name}\` compile-time only too.`;
  return [{ code: 'cto-at-runtime', span: node.span, message }];
}
