/** `missing-raises`: a function that cannot raise has a call or a statement that does. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { Call, Item, Operation } from '../../model/syntax.ts';
import { resolveOperation } from '../core/calls.ts';
import { evaluateType } from '../core/evaluate.ts';
import { calleeWord, childrenOf } from '../core/tree.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, isNominal, type Scope } from '../graph/entity.ts';
import type { CallResolution } from '../graph/values.ts';
import { isUnevaluated } from './built-in.ts';
import type { Body } from './check.ts';
import { areOverloadsKnownInFull } from './known-in-full.ts';
import { restsOnDoubtfulVariable } from './outlines.ts';
import { inRelease } from './remedies.ts';
import { hasSyntaxError } from './sources.ts';

/** A place at which an error can arise. */
interface ErrorSource {
  span: Span;
  /** The start of the message. */
  subject: string;
}

/** Reports only the first place, because one `raises` mends them all. */
export function checkRaises({ items, scope, owner }: Body): Problem[] {
  if (owner?.declaration.raises !== false || hasSyntaxError(scope.file)) return [];
  const source = firstInStatements(items, scope);
  if (!source) return [];

  const release = inRelease(scope.file.module.library.graph.libraries);
  const message =
    `${source.subject}, but \`${owner.name}\` cannot raise${release}. ` +
    `Add \`raises\` to \`${owner.name}\`, or handle the error with \`try\`.`;
  return [{ code: 'missing-raises', span: source.span, message }];
}

function firstInStatements(items: readonly Item[], scope: Scope): ErrorSource | undefined {
  // A subscript that stands alone is the target of an assignment, which calls another method.
  const evaluated = items.flatMap((item) =>
    item.node === 'call' && item.brackets === 'square' ? childrenOf(item) : item,
  );
  return firstInEach(evaluated, scope);
}

function firstInEach(items: readonly Item[], scope: Scope): ErrorSource | undefined {
  for (const item of items) {
    const source = firstIn(item, scope);
    if (source) return source;
  }
  return undefined;
}

function firstIn(item: Item, scope: Scope): ErrorSource | undefined {
  switch (item.node) {
    case 'declaration':
      return item.kind === 'variable' && item.value ? firstIn(item.value, scope) : undefined;
    case 'extension':
      return undefined;
    case 'scope':
      return item.catches || item.compileTime ? undefined : firstInStatements(item.items, scope);
    case 'opaque':
      if (item.exit === 'raise') return { span: item.span, subject: 'This raises an error' };
      return firstInEach(item.parts, scope);
    case 'call':
      if (isUnevaluated(item, scope.file)) return undefined;
      return (
        sourceAt(item, scope.file.calls.get(item), scope) ?? firstInEach(childrenOf(item), scope)
      );
    case 'operation':
      return (
        firstInEach(item.operands, scope) ?? sourceAt(item, resolveOperation(item, scope), scope)
      );
    default:
      return firstInEach(childrenOf(item), scope);
  }
}

function sourceAt(
  node: Call | Operation,
  resolution: CallResolution | undefined,
  scope: Scope,
): ErrorSource | undefined {
  const called = resolution?.best.map(({ entity }) => entity) ?? [];
  const [first] = called;
  if (!resolution || !first || !called.every(certainlyRaises)) return undefined;

  const word = node.node === 'call' ? calleeWord(node.callee) : undefined;
  const span = word?.span ?? node.span;
  if (!areOverloadsKnownInFull(resolution.found, { name: first.name, span, scope })) {
    return undefined;
  }
  if (restsOnDoubtfulVariable(node, scope.file)) return undefined;

  const name = word && resolution.form !== 'operator' ? word.name : first.name;
  return { span, subject: `\`${name}\` can raise an error` };
}

/** An error type that is a parameter or an alias may stand for no error at all. */
function certainlyRaises(callee: Entity): boolean {
  const { raises, errorType } = callee.declaration;
  if (!raises || !errorType) return raises === true;
  const type = evaluateType(errorType, signatureScopeOf(callee));
  return type !== undefined && isNominal(type.entity);
}
