/** `no-matching-call`: no overload takes a call's labels, or its number of arguments. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Argument, Call, Parameter, Word } from '../../model/syntax.ts';
import { evaluate } from '../core/evaluate.ts';
import { hierarchyOf } from '../core/members.ts';
import { matchArguments, matchOverload } from '../core/overloads.ts';
import { calleeWord } from '../core/tree.ts';
import { takesSyntax } from '../core/walk.ts';
import { allMembers } from '../graph/declarations.ts';
import {
  type Entity,
  type File,
  graphOf,
  isNominal,
  rulesOf,
  type Scope,
} from '../graph/entity.ts';
import type { CallResolution } from '../graph/values.ts';
import { isListed } from './built-in.ts';
import type { BracketsUse, CallUse, NameUse } from './check.ts';
import { areOverloadsKnownInFull, isTypeKnownInFull } from './known-in-full.ts';
import { restsOnDoubtfulVariable } from './outlines.ts';
import { didYouMean, inRelease, libraryOf, missingName, pathOf } from './remedies.ts';
import { guessName } from './spelling.ts';

/** What a call is compared with. */
interface Callee {
  word: Word;
  overloads: readonly Entity[];
  /** For each overload, the parameters that the call's arguments fill. */
  lists: readonly Parameter[][];
  /** What the language calls one of them. */
  noun: 'argument' | 'compile-time argument';
}

/** Dots or a comment in place of arguments. */
const ELIDED_ARGUMENTS = /[(,[]\s*(?:\.\.\.|…|\/\*)/;
/** A message quotes the signatures of at most this many overloads. */
const MAX_QUOTED_OVERLOADS = 2;

/** A macro's arguments are not checked, but their number is. */
export function checkMacroCall({ call, context }: NameUse): Problem[] {
  return call && takesSyntax(call.resolution) ? checkCall({ ...call, context, effects: [] }) : [];
}

export function checkCall({ node, resolution, context }: CallUse): Problem[] {
  const { scope, mayBeQuoted, compileTime } = context;
  // Quoted code is completed where it is expanded.
  if (mayBeQuoted || (compileTime && rulesOf(scope.file).checks?.macros)) return [];
  const { form, found, viable } = resolution;
  if (viable.length > 0 || node.builtin || !rulesOf(scope.file).checks?.calls) return [];
  // The compiler may pack a subscript's arguments, or call a setter in place of the getter.
  if (form === 'operator' && node.brackets !== 'round') return [];
  if (form === 'initializer' && mayUseOtherInitializer(node, resolution, scope.file)) return [];

  const word = calleeWord(node.callee);
  const overloads = found.candidates.flat();
  const name = overloads[0]?.name;
  if (!word || name === undefined || isSketch(node, scope.file)) return [];
  const { members, names } = rulesOf(scope.file).checks ?? {};
  if (isListed(word.name, members?.builtIn) || isListed(word.name, names?.builtIn)) return [];
  if (!areOverloadsKnownInFull(found, { name, span: word.span, scope })) return [];

  // Where a receiver can be implicit, `Type.method()` may only qualify the method.
  const { implicitReceiver } = rulesOf(scope.file);
  if (implicitReceiver && overloads.some((each) => matchOverload(each, node.arguments, true))) {
    return [];
  }

  const passesReceiver = found.onValue === true || form === 'initializer';
  const lists = overloads.map(({ declaration: { parameters = [] } }) =>
    parameters.filter(({ receiver, result }) => !result && !(receiver && passesReceiver)),
  );
  return [mismatch(node.arguments, { word, overloads, lists, noun: 'argument' })];
}

/** Checks the brackets of `List[Int]` and `parse[base=2]`. */
export function checkGenericArguments({ node, context: { scope } }: BracketsUse): Problem[] {
  if (node.brackets === 'round' || !rulesOf(scope.file).checks?.calls) return [];
  const word =
    node.callee.node === 'name' || node.callee.node === 'member' ? node.callee : undefined;
  const overloads = word ? genericDeclarations(node, scope) : [];
  if (!word || overloads.length === 0) return [];

  const lists = overloads.map(({ declaration }) => declaration.typeParameters ?? []);
  // Only a type in brackets of its own has no call that could supply the rest.
  const allowMissing = node.brackets !== 'generic' || !overloads.every(isNominal);
  if (lists.some((list) => matchArguments(list, node.arguments, { allowMissing }))) return [];
  if (isSketch(node, scope.file) || !areGenericsKnownInFull(node, word, scope)) return [];
  return [mismatch(node.arguments, { word, overloads, lists, noun: 'compile-time argument' })];
}

/** Returns the generic type or the functions that brackets give compile-time arguments to. */
function genericDeclarations({ callee }: Call, scope: Scope): Entity[] {
  const value = evaluate(callee, scope);
  if (value?.kind === 'type') return value.template && !value.type.alias ? [value.type.entity] : [];
  if (value?.kind !== 'declarations' || value.genericArguments) return [];
  const overloads = value.found.candidates.flat();
  return overloads.some(({ declaration }) => declaration.takesSyntax) ? [] : overloads;
}

function areGenericsKnownInFull({ callee }: Call, { name, span }: Word, scope: Scope): boolean {
  const value = evaluate(callee, scope);
  if (value?.kind === 'type') return isTypeKnownInFull(value.type, { name: '', span, scope });
  return (
    value?.kind === 'declarations' && areOverloadsKnownInFull(value.found, { name, span, scope })
  );
}

/** Whether a call only outlines its arguments, or may be meant for another receiver. */
export function isSketch({ span, callee, arguments: args }: Call, file: File): boolean {
  if (args.some(({ spread }) => spread)) return true;
  const text = file.text.slice(span.start, span.end);
  return ELIDED_ARGUMENTS.test(text) || restsOnDoubtfulVariable(callee, file);
}

/** The compiler generates some initializers, and a trait may supply others. */
function mayUseOtherInitializer(call: Call, { found }: CallResolution, file: File): boolean {
  const [first, second] = call.arguments;
  const { builtInLabels, memberwise } = rulesOf(file).checks?.calls ?? {};
  if (first?.label && !second && isListed(first.label.name, builtInLabels)) return true;

  // The implicit memberwise initializer is private, so no importer of a library can call it.
  const type = found.receiver?.entity;
  const isOwnType = type?.scope.file.unit !== undefined;
  if (memberwise && isOwnType && labelsFields(call, type)) return true;

  const traits = found.receiver ? hierarchyOf(found.receiver.entity, file).slice(1).flat() : [];
  return traits.flatMap(allMembers).some(({ kind, declaration }) => {
    const parameters = declaration.parameters?.filter(({ receiver }) => !receiver);
    if (kind !== 'initializer') return false;
    return !parameters || matchArguments(parameters, call.arguments) !== undefined;
  });
}

function labelsFields({ arguments: args }: Call, type: Entity): boolean {
  const fields = allMembers(type).filter(
    ({ kind, declaration }) => kind === 'field' && !declaration.static,
  );
  const names = new Set(fields.map(({ name }) => name));
  if (args.length === 0) {
    return fields.every(({ declaration }) => declaration.value ?? declaration.body);
  }
  return args.every(({ label }) => label && names.has(label.name));
}

function mismatch(args: readonly Argument[], callee: Callee): Problem {
  const { word, overloads, lists, noun } = callee;
  const release = inRelease(overloads.map(libraryOf));
  const parameters = lists.flat();
  const labels = parameters.flatMap(({ label }) => label?.name ?? []);
  const takesAnyLabel = parameters.some(({ variadic }) => variadic === 'labelled');
  const unknown = args.find(({ label }) => label && !labels.includes(label.name))?.label;

  if (unknown && !takesAnyLabel) {
    const advice = didYouMean(guessName(unknown.name, labels)) ?? signatureAdvice(overloads);
    const fault = `\`${word.name}\` takes no ${noun} \`${unknown.name}\`${release}.`;
    const [callable] = overloads;
    const graph = callable && graphOf(callable.scope.file);
    const owner = callable ? pathOf(callable) : [];
    if (graph?.history?.(owner, unknown.name)) {
      return missingName('no-matching-call', unknown, { graph, owner, fault, advice });
    }
    const message = `${fault} ${advice}`;
    return { code: 'no-matching-call', span: unknown.span, message };
  }
  const message = `${describeMismatch(args, callee)}${release}. ${signatureAdvice(overloads)}`;
  const { span } = firstSurplus(args, lists) ?? word;
  return { code: 'no-matching-call', span, message };
}

/** Returns the first unlabelled argument for which no overload has room. */
function firstSurplus(args: readonly Argument[], lists: Callee['lists']): Argument | undefined {
  if (lists.flat().some(({ variadic }) => variadic === 'positional')) return undefined;
  const capacities = lists.map(
    (list) => list.filter(({ label, inferred }) => label?.use !== 'required' && !inferred).length,
  );
  return args.filter(({ label }) => !label)[Math.max(...capacities)];
}

function describeMismatch(args: readonly Argument[], { word, lists, noun }: Callee): string {
  const [only, rival] = lists.filter((list) => matchArguments(list, args, { allowMissing: true }));
  const matched = only && !rival && matchArguments(only, args, { allowMissing: true });
  const lacking =
    matched &&
    only.find(
      (parameter) => !parameter.default && !parameter.variadic && !matched.includes(parameter),
    );
  const lackingName = lacking && (lacking.label?.name ?? lacking.name);
  // A name such as `__list_literal__` is for the compiler to pass, so asking for it would mislead.
  if (lackingName && !lackingName.startsWith('__')) {
    return `\`${word.name}\` needs the ${noun} \`${lackingName}\``;
  }

  const labels = args.flatMap(({ label }) => (label ? `\`${label.name}\`` : []));
  const count = args.length - labels.length;
  const positional = `${count} ${labels.length > 0 ? 'unlabelled ' : ''}${noun}${count === 1 ? '' : 's'}`;
  const given = labels.length > 0 ? `${positional} with ${labels.join(', ')}` : positional;
  return lists.length > 1
    ? `No overload of \`${word.name}\` takes ${given}`
    : `\`${word.name}\` does not take ${given}`;
}

export function signatureAdvice(overloads: readonly Entity[]): string {
  const signatures = overloads.map(({ declaration }) => declaration.signature?.text);
  if (signatures.length > MAX_QUOTED_OVERLOADS || !signatures.every(Boolean)) {
    return 'Correct the arguments.';
  }
  return `Match ${signatures.map((signature) => `\`${signature}\``).join(' or ')}.`;
}
