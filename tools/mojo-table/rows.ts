import { parse } from '../../src/languages/mojo/parse.ts';
import type { TableRow, TableSymbol } from '../../src/languages/mojo/standard-inventory.ts';
import type { SymbolKind } from '../../src/model/symbol.ts';
import { notesOn, outputOf } from './compiler.ts';
import type { Export } from './exports.ts';
import { cardsAt, inFunction, isListed, offersAt, type Probe, type Survey } from './survey.ts';

const LONGEST_CONSTANT = 120;
/** What the compiler prints, and what source code has in its place. */
const ARTEFACTS: [RegExp, string][] = [
  [/^\(\w+\) | = \*\?/g, ''],
  [/\b_Self\b/g, 'Self'],
  [/\*(\w+)\.values\b/g, '*$1'],
  [/([( ]\*\w+: [^,]+), \*,/g, '$1,'],
  [/\bInt\((-?\d+)\)/g, '$1'],
  [/\b([A-Z]\w*)\((?:[A-Z]\w+able|AnyType)(?: & \w+)*\)/g, '$1'],
  [/\b(\w+?)(?:_is_mut)?\["\w+"\](?=[\])])/g, '$1'],
];

const importOf = ({ home, name }: Export, as = 'X'): string =>
  `from ${home} import ${name} as ${as}`;
const conformer = (trait: Export, index: number): string =>
  `${importOf(trait, `T${index}`)}\nstruct S${index}(T${index}):\n    pass`;
const parses = (head: string): boolean =>
  parse(head, { bodies: false, head: 'top' }).problems.length === 0;

/** The compiler's rendering of a head, as source code. Constraints and long values go, as does whatever only the compiler can read. */
function tidy(printed: string, name: string): string {
  const head = ARTEFACTS.reduce(
    (text, [pattern, source]) => text.replace(pattern, source),
    printed.split('\n')[0] ?? '',
  );
  if (head.startsWith('comptime')) {
    const brief = head.replace(/: Any(?:Struct|Trait)\[.*\] = /, ' = ');
    if (brief.length <= LONGEST_CONSTANT && !/[#!]\w|\$|::/.test(brief) && parses(brief)) {
      return brief;
    }
    const generic = /: AnyStruct\[([A-Z]\w*)\[.*\] = /.exec(head)?.[1];
    return generic ? `comptime ${name} = ${generic}[...]` : `comptime ${name}`;
  }
  const fallback = head.startsWith('def') ? `def ${name}(...)` : `${head.split(' ')[0]} ${name}`;
  return [head.replace(/ where .*/, ''), head].find(parses) ?? fallback;
}

/** The head of each overload on a hover card, and a struct's traits. */
function headsOn(card: string, name: string, head = card.split('\n')[1] ?? ''): string[] {
  const printed = [...card.matchAll(/^```mojo\n(\(function\) .*)/gm)].map(([, text = '']) => text);
  const traits = /^# Traits: (.*)/m
    .exec(card)?.[1]
    ?.replace(/ \(where (?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g, '')
    .replace(/AnyType(?:, |$)/, '');
  const heads = (printed.length > 0 ? printed : [head]).map((text) => tidy(text, name));
  if (!traits) return [...new Set(heads)];
  return heads.map((text) => (parses(`${text}(${traits})`) ? `${text}(${traits})` : text));
}

function memberKind(kind: string, name: string): SymbolKind {
  return kind === 'function'
    ? name === '__init__'
      ? 'initializer'
      : 'method'
    : kind === 'alias'
      ? 'alias'
      : 'field';
}

/** A struct that claims a trait and implements nothing is told what it lacks. */
function requirementsOf(traits: readonly Export[], folder: string): TableRow[][] {
  return notesOn(traits.map(conformer), folder).map((notes) =>
    notes.flatMap(({ message, head }): TableRow[] => {
      const [, what, name] = /^required (function|member) '(\w+)'/.exec(message) ?? [];
      if (!name || !isListed(name)) return [];
      return [
        what === 'member'
          ? [name, 'alias', `comptime ${name}`]
          : [name, memberKind('function', name), tidy(head ?? 'def', name)],
      ];
    }),
  );
}

/** The compiler prints `comptime Int = Int`. For the number types, reflection tells what such a name stands for. */
function expandSugar(
  symbols: readonly TableSymbol[],
  exports: readonly Export[],
  folder: string,
): void {
  const simd = exports.find(({ name }) => name === 'SIMD')?.home;
  const numbers: TableRow[] = [];
  symbols.forEach(({ row }, index) => {
    if (row[2] === 'comptime Scalar = Scalar[_]') row[2] = 'comptime Scalar = SIMD[_, 1]';
    if (row[2] !== `comptime ${row[0]} = ${row[0]}`) return;
    row[2] = `comptime ${row[0]}`;
    if (exports[index]?.home === simd) numbers.push(row);
  });
  const lines = numbers.map(([name]) => `    print(reflect[${name}].name())\n`);
  const types = outputOf(`from ${simd} import *\ndef main():\n${lines.join('')}`, folder).split(
    '\n',
  );
  numbers.forEach(
    (row, index) =>
      (row[2] = tidy(`${row[2]} = ${types[index]?.replace(/\bstd(?:\.[a-z_]+)*\./g, '')}`, row[0])),
  );
}

function kindOf({ card }: Export): SymbolKind {
  const word = /^```mojo\n(?:\(\w+\) )?(\w+)/.exec(card)?.[1];
  return word === 'struct' || word === 'trait' ? word : word === 'comptime' ? 'alias' : 'function';
}

/** A trait's provided methods show on a struct that conforms to it. */
function memberProbe(type: Export, member: string): Probe {
  return (index) =>
    kindOf(type) === 'trait'
      ? `${conformer(type, index)}\n${inFunction(index, `_ = S${index}.${member}`)}`
      : inFunction(index, importOf(type), `_ = X.${member}`);
}

const rarity = (type: Export): number =>
  (type.prelude ? 0 : type.from.length > 0 ? 2 : 4) + (kindOf(type) === 'trait' ? 1 : 0);

export async function describeSymbols(
  exports: readonly Export[],
  survey: Survey,
  deadline: number,
): Promise<TableSymbol[]> {
  const traits = exports.filter((one) => kindOf(one) === 'trait');
  const required = requirementsOf(traits, survey.folder);
  const members = new Map(traits.map((trait, index) => [trait, required[index] ?? []]));

  const types = [...exports.filter((one) => kindOf(one) === 'struct'), ...traits].sort(
    (a, b) => rarity(a) - rarity(b),
  );
  const offers = await offersAt(
    survey,
    types.map((type) => memberProbe(type, '')),
    deadline,
  );
  const listed = types.flatMap((type, index) =>
    (offers[index] ?? [])
      .filter(({ documented, name }) => documented && isListed(name))
      .map((offer) => ({ type, ...offer })),
  );
  const cards = await cardsAt(
    survey,
    listed.map(({ type, name }) => memberProbe(type, name)),
  );
  listed.forEach(({ type, name, kind, head }, index) => {
    members.set(type, [
      ...(members.get(type) ?? []),
      [name, memberKind(kind, name), ...headsOn(cards[index] ?? '', name, head)],
    ]);
  });

  const symbols = exports.map((one): TableSymbol => ({
    row: [one.name, kindOf(one), ...headsOn(one.card, one.name)],
    from: one.from.length > 0 ? one.from : undefined,
    prelude: one.prelude || undefined,
    members: members.get(one),
  }));
  expandSugar(symbols, exports, survey.folder);
  return symbols;
}
