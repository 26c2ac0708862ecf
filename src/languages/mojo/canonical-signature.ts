/**
 * Rewrites a signature in one canonical spelling, so that the API diff does not report a new
 * layout, or the keywords of a newer Mojo, as a change.
 */
import { CONSTRUCTORS } from './dialect.ts';
import { asGroup, type Group, type Part, partsOf, textOf } from './signature-tree.ts';

/** The canonical spelling of each convention. That of the default convention is empty. */
const CANONICAL_CONVENTIONS = new Map([
  ['borrowed', ''],
  ['read', ''],
  ['imm', ''],
  ['inout', 'mut'],
  ['mut', 'mut'],
  ['owned', 'var'],
  ['deinit', 'var'],
  ['var', 'var'],
]);
// What may stand before and after a whole expression, such as a type, a value or a constraint.
const BEFORE_EXPRESSION = new Set<Part | undefined>([undefined, '->', '=', ':', 'where', 'else']);
const AFTER_EXPRESSION = new Set<Part | undefined>([undefined, '=', 'where', 'else']);

const NAME_START = /^[\p{L}_`]/u;
/** In an entry with a condition or brackets, an `&` may belong to those. */
const COMPLEX_CONFORMANCE = / where |[[(]/;
const NEVER_CONFORMS = /^(\S+) where False\b/;

const isName = (part: Part | undefined): boolean =>
  typeof part === 'string' && NAME_START.test(part);

/** `owner` is the signature of the type that a member belongs to. */
export function canonicalSignature(signature: string, owner = ''): string {
  const [ownerKeyword, ownerName, ownerParameters] = partsOf(owner);
  let parts = partsOf(signature);
  if (ownerKeyword === 'struct') {
    parts = withSelf(parts, ownerName, parameterNames(ownerParameters));
  }
  parts = normalize(parts, false);

  const [keyword] = parts;
  if (keyword === 'alias') parts[0] = 'comptime';
  else if (keyword === 'def' || keyword === 'async') normalizeFunction(parts);
  else if (keyword === 'struct' || keyword === 'trait') normalizeConformances(parts);
  return textOf(parts);
}

/** Returns `T,n` for `[T: A, //, n: Int]`, and undefined if the part is no parameter list. */
function parameterNames(list: Part | undefined): string | undefined {
  return asGroup(list, '[')
    ?.entries.filter((entry) => entry.includes(':'))
    .map((entry) => textOf(entry.slice(0, entry.indexOf(':'))))
    .join();
}

/** Returns `T,n` for `[Self.T, n]`, and undefined if the part is no list in square brackets. */
function argumentNames(list: Part): string | undefined {
  return asGroup(list, '[')
    ?.entries.map((entry) => textOf(entry).replace('Self . ', ''))
    .join();
}

/** Writes a struct's own type as `Self`: `Pair[T]` in `struct Pair[T: A]`, or `P` in `struct P`. */
function withSelf(
  parts: readonly Part[],
  typeName: Part | undefined,
  parameters: string | undefined,
): Part[] {
  const result: Part[] = [];
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      const isSelf = part === typeName && !parameters && parts[index - 1] !== '.';
      result.push(isSelf ? 'Self' : part);
      continue;
    }
    const followsTypeName = result.at(-1) === typeName;
    if (followsTypeName && parameters !== undefined && argumentNames(part) === parameters) {
      result[result.length - 1] = 'Self';
    } else {
      const entries = part.entries.map((entry) => withSelf(entry, typeName, parameters));
      result.push({ ...part, entries });
    }
  }
  return result;
}

/** Normalizes the spellings that may occur at any depth, as they do in function types. */
function normalize(parts: readonly Part[], inBrackets: boolean): Part[] {
  const result: Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] ?? '';
    const next = parts[index + 1];
    if (typeof part === 'object') {
      for (const inner of normalizeGroup(part, result.at(-1), next)) result.push(inner);
    } else if (inBrackets && index === 0 && isConvention(part, next)) {
      const convention = CANONICAL_CONVENTIONS.get(part);
      // `**kwargs` is always owned, though only newer releases write that.
      if (convention && next !== '**') result.push(convention);
    } else if (isRedundantPair(parts, index, result.at(-1))) {
      index++;
    } else if (part === 'fn' && (isName(next) || typeof next === 'object')) {
      result.push('def');
    } else {
      result.push(part);
    }
  }
  return result;
}

function isConvention(word: string, next: Part | undefined): boolean {
  return CANONICAL_CONVENTIONS.has(word) && (isName(next) || next === '*' || next === '**');
}

/** Whether the two parts at `index` are `Self.`, `-> None`, or the `: Self` of `self: Self`. */
function isRedundantPair(
  parts: readonly Part[],
  index: number,
  previous: Part | undefined,
): boolean {
  const second = parts[index + 1];
  const following = parts[index + 2];
  switch (parts[index]) {
    case 'Self':
      return second === '.';
    case '->':
      return second === 'None' && AFTER_EXPRESSION.has(following);
    case ':':
      return previous === 'self' && second === 'Self' && following === undefined;
    default:
      return false;
  }
}

/** Returns what replaces a group: nothing, its contents without the brackets, or a new group. */
function normalizeGroup(group: Group, previous: Part | undefined, next: Part | undefined): Part[] {
  const isOriginList = previous === 'ref' || previous === 'capturing';
  if (isOriginList && textOf([group]) === '[_]') return [];

  let entries = group.entries.map((entry) => normalize(entry, true));
  if (previous === 'ref') entries = entries.flatMap(withoutOriginOf);

  const wrapsExpression =
    group.opener === '(' && BEFORE_EXPRESSION.has(previous) && AFTER_EXPRESSION.has(next);
  if (wrapsExpression) {
    const [first = [], second] = entries;
    // These parentheses only allow a line break.
    if (entries.length === 1 && !group.trailingComma) return first;
    // `where (condition, "message")` means `where condition else "message"`.
    if (second && previous === 'where') return [...first, 'else', ...second];
  }
  return [{ ...group, entries }];
}

/** `ref [origin_of(a, b)]` means `ref [a, b]`. */
function withoutOriginOf(entry: Part[]): Part[][] {
  if (entry.length !== 2 || entry[0] !== 'origin_of') return [entry];
  return asGroup(entry[1], '(')?.entries ?? [entry];
}

/** Callers see no difference between `out result: T`, `-> T as result` and `-> T`. */
function normalizeFunction(parts: Part[]): void {
  const name = parts[parts.indexOf('def') + 1];
  const parameters = parts.map((part) => asGroup(part, '(')).find((group) => group !== undefined);
  if (!parameters) return;

  const resultName = parts.indexOf('as');
  if (resultName >= 0) parts.splice(resultName, 2);
  if (typeof name === 'string' && CONSTRUCTORS.has(name)) normalizeConstructor(parts, parameters);
  else normalizeOutParameter(parts, parameters);
}

/** Gives a constructor a leading `out self`, in place of `mut self` or `-> Self`. */
function normalizeConstructor(parts: Part[], parameters: Group): void {
  const receiver = parameters.entries.find(
    ([convention, name]) => (convention === 'mut' || convention === 'out') && name === 'self',
  );
  if (receiver) {
    const others = parameters.entries.filter((entry) => entry !== receiver);
    parameters.entries = [['out', ...receiver.slice(1)], ...others];
  } else if (textOf(parts.slice(-2)) === '-> Self') {
    parameters.entries.unshift(['out', 'self']);
    parts.splice(-2);
  }
}

/** Rewrites `out result: T` as `-> T`. */
function normalizeOutParameter(parts: Part[], parameters: Group): void {
  const result = parameters.entries.find(
    ([convention, name, colon]) => convention === 'out' && isName(name) && colon === ':',
  );
  if (!result) return;
  parameters.entries = parameters.entries.filter((entry) => entry !== result);
  // A `*` marker may be left with no parameter after it.
  if (parameters.entries.at(-1)?.join() === '*') parameters.entries.pop();

  const type = result.slice(result.indexOf(':') + 1);
  const whereClauses = parts.includes('where') ? parts.splice(parts.indexOf('where')) : [];
  for (const part of ['->', ...type, ...whereClauses]) parts.push(part);
}

/** Sorts a type's conformances, which are a set whether `,` or `&` joins them. */
function normalizeConformances(parts: Part[]): void {
  // They follow the keyword, the name and any parameter list.
  const position = asGroup(parts[2], '[') ? 3 : 2;
  const list = asGroup(parts[position], '(');
  if (!list) return;

  const traits = list.entries
    .map(textOf)
    .flatMap((entry) => (COMPLEX_CONFORMANCE.test(entry) ? [entry] : entry.split(' & ')))
    .map((trait) => trait.replace(NEVER_CONFORMS, 'not $1'));
  list.entries = traits.sort().map((trait) => [trait]);
  if (list.entries.length === 0) parts.splice(position, 1);
}
