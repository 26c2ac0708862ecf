/** `unknown-member`: a type that is known in full lacks the member that code asks of it. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Expression, Word } from '../../model/syntax.ts';
import { evaluate, typeOf } from '../core/evaluate.ts';
import { findMember, hierarchyOf } from '../core/members.ts';
import { calleeWord, unmarked } from '../core/tree.ts';
import { isAccessible } from '../graph/access.ts';
import { topCandidates } from '../graph/candidates.ts';
import { allMembers } from '../graph/declarations.ts';
import { type File, graphOf, isTrait, rulesOf, type Scope } from '../graph/entity.ts';
import type { Type } from '../graph/values.ts';
import { isListed } from './built-in.ts';
import type { BracketsUse, NameUse, OperatorUse } from './check.ts';
import { areMembersKnownInFull, isTypeKnownInFull } from './known-in-full.ts';
import { isInOneProgram, restsOnDoubtfulVariable } from './outlines.ts';
import { didYouMean, inRelease, libraryOf, missingName, pathOf } from './remedies.ts';
import { guessName } from './spelling.ts';
import { INDEX } from './tuples.ts';

export function checkMember({ node, context, found }: NameUse): Problem[] {
  const { scope, mayBeQuoted } = context;
  if (found || mayBeQuoted || node.node !== 'member' || !node.base) return [];
  // A call may return a tuple that its signature does not show.
  if (INDEX.test(node.name)) return [];
  const base = evaluate(node.base, scope);
  if (!base || base.kind === 'declarations') return [];
  if (!lacksMember(base.type, node.base, node, scope)) return [];

  const suggestion = guessName(node.name, memberNames(base.type, scope.file));
  const advice = didYouMean(suggestion) ?? 'Correct the name, or remove it.';
  return [unknownMember(base.type, node, scope, advice)];
}

/** Checks `a + b` and `-a`, in a language where only `a` can implement them. */
export function checkOperatorMember({ node, context: { scope } }: OperatorUse): Problem[] {
  const [operand] = node.operands;
  if (!operand || !rulesOf(scope.file).checks?.members?.operators) return [];
  // A literal, and so an operation on one, takes the type that its context expects.
  const { node: form } = unmarked(operand);
  const type = form === 'literal' || form === 'operation' ? undefined : typeOf(operand, scope);
  const word = { name: node.method, span: node.span };
  if (!type || !lacksMember(type, operand, word, scope)) return [];
  return [unknownMember(type, word, scope, 'Use an operator that it has.')];
}

/** Checks `a(x)` and `a[x]` on a value, in a language where only `a` can implement them. */
export function checkCallOfValue({ node, context: { scope } }: BracketsUse): Problem[] {
  const { checks, protocol } = rulesOf(scope.file);
  if (!checks?.members?.operators || node.brackets === 'generic') return [];
  const type = typeOf(node.callee, scope);
  const callee = calleeWord(node.callee);
  if (!type || !callee) return [];

  const isRound = node.brackets === 'round';
  // A member that is no function may hide a method of the same name.
  if (isRound && node.callee.node === 'member') return [];
  const name = (isRound ? protocol?.call : protocol?.subscript) ?? '';
  if (!lacksMember(type, node.callee, { name, span: callee.span }, scope)) return [];
  const action = isRound ? 'called' : 'subscripted';
  const message = `A value of \`${nameOf(type)}\` cannot be ${action}. Remove the brackets.`;
  return [{ code: 'unknown-member', span: callee.span, message }];
}

function lacksMember(type: Type, base: Expression, { name, span }: Word, scope: Scope): boolean {
  const { file } = scope;
  const rules = rulesOf(file).checks?.members;
  if (!rules || isListed(name, rules.builtIn) || findMember(type, name, file)) return false;
  const search = { name, span, scope };
  const isKnownInFull =
    rules.existentials && isExistential(base, type, file)
      ? areMembersKnownInFull(type.entity, search)
      : isTypeKnownInFull(type, search);
  return isKnownInFull && !restsOnDoubtfulVariable(base, file);
}

/** Whether it names a variable whose stated type is one trait, which the same program declares. */
function isExistential(base: Expression, { entity }: Type, file: File): boolean {
  if (!isTrait(entity) || !isInOneProgram(entity, file)) return false;
  const [variable] = topCandidates(file.lookups.get(unmarked(base)));
  const stated = variable?.kind === 'variable' ? variable.declaration.type : undefined;
  return stated?.node === 'name' && stated.name === entity.name;
}

function memberNames({ entity }: Type, from: File): string[] {
  const members = hierarchyOf(entity, from).flat().flatMap(allMembers);
  return members.filter((member) => isAccessible(member, from)).map(({ name }) => name);
}

function nameOf({ alias, entity }: Type): string {
  return (alias?.owner?.module ? alias : entity).name;
}

function unknownMember(type: Type, word: Word, { file }: Scope, advice: string): Problem {
  const release = inRelease([libraryOf(type.entity)]);
  const fault = `\`${nameOf(type)}\` has no member \`${word.name}\`${release}.`;
  const owner = pathOf(type.entity);
  return missingName('unknown-member', word, { graph: graphOf(file), owner, fault, advice });
}
