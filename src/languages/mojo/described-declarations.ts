import { Cursor, type Reading } from './cursor.ts';
import {
  type Described,
  docstringOf,
  escapeString,
  indent,
  isRecord,
  listOf,
  textOf,
} from './described.ts';
import { CONVENTIONS } from './dialect.ts';
import { readExpression } from './expressions.ts';
import { spellName } from './imports.ts';
import { END } from './tokens.ts';

function isExpression(source: string): boolean {
  const file: Reading = {
    source,
    dialect: 'imm',
    bodies: false,
    fragment: false,
    head: false,
    keywords: [],
    problems: [],
  };
  const cursor = new Cursor(file);
  cursor.advance();
  return (
    cursor.attempt(() => readExpression(cursor)) &&
    cursor.kind === END &&
    cursor.lastEnd === source.length &&
    file.problems.length === 0
  );
}

/** The compiler prints some types and values in its own notation. Those are kept, as a name in backticks. */
function expressionOf(value: unknown): string {
  const text = textOf(value)
    .replace(/\s+/g, ' ')
    .replace(/^_Self\b/, 'Self');
  return text === '' || isExpression(text) ? text : spellName(text);
}

const nameOf = ({ name }: Described): string => spellName(textOf(name).replace(/^\*+/, '') || '_');
const after = (sign: string, text: string): string => (text === '' ? '' : `${sign}${text}`);

function conventionOf(argument: Described): string {
  const word =
    textOf(argument.convention) || (argument.inout ? 'inout' : argument.owned ? 'owned' : '');
  return (CONVENTIONS.get(word) ?? 'read') === 'read' ? '' : `${word} `;
}

/** Writes a list of parameters or arguments, with the `//`, `/` and `*` that their ways of passing call for. */
function listSource(list: readonly Described[]): string {
  const entries: string[] = [];
  let starred = false;
  list.forEach((entry, index) => {
    const stars = /^\*{0,2}/.exec(textOf(entry.name))?.[0] ?? '';
    const passing = entry.convention === 'out' ? 'result' : entry.passingKind;
    if (passing === 'kw' && !starred && stars === '') entries.push('*');
    starred ||= passing === 'kw' || stars !== '';
    const type = expressionOf(entry.type);
    const shownType = entry.name === 'self' && type === 'Self' ? '' : type;
    const fallback = stars ? '' : expressionOf(entry.default);
    entries.push(
      `${conventionOf(entry)}${stars}${nameOf(entry)}${after(': ', shownType)}${after(' = ', fallback)}`,
    );
    const marker = passing === 'inferred' ? '//' : passing === 'pos' ? '/' : undefined;
    if (marker && passing !== list[index + 1]?.passingKind) entries.push(marker);
  });
  return entries.join(', ');
}

function parametersSource(decl: Described): string {
  const parameters = listOf(decl.parameters);
  return parameters.length === 0 ? '' : `[${listSource(parameters)}]`;
}

function decoratorsSource(decl: Described): string {
  const [advice, since] = [decl.deprecated, decl.sinceVersion].map((text) =>
    escapeString(textOf(text).replace(/\s+/g, ' ')),
  );
  return [
    advice && `@deprecated("${advice}")\n`,
    decl.isStable === true && (since ? `@stable(since="${since}")\n` : '@stable\n'),
    decl.isImplicitConversion === true && '@implicit\n',
  ]
    .filter(Boolean)
    .join('');
}

function resultSource(decl: Described): string {
  const type = textOf(isRecord(decl.returns) ? decl.returns.type : decl.returnType);
  const [, origin, referent] = /^ref ?(\[.*?\])? (.+)$/.exec(type) ?? [];
  if (referent) {
    return `ref${origin && isExpression(origin) ? origin : ''} ${expressionOf(referent)}`;
  }
  return /^ref\b/.test(type) ? spellName(type) : expressionOf(type);
}

export function functionSource(decl: Described, owner: Described): string {
  const all = listOf(decl.args);
  const list = [
    ...all.filter(({ name }) => name === 'self'),
    ...all.filter(({ name }) => name !== 'self'),
  ];
  const signature = textOf(decl.signature);
  // Older descriptions leave the keyword out of the signature.
  const keyword = decl.isDef === false || signature.startsWith('fn ') ? 'fn' : 'def';
  const result = list.some(({ convention }) => convention === 'out')
    ? ''
    : after(' -> ', resultSource(decl));
  const condition = /^.* where (.+)$/.exec(signature)?.[1] ?? '';
  const head =
    `${decl.async === true ? 'async ' : ''}${keyword} ${nameOf(decl)}${parametersSource(decl)}(${listSource(list)})` +
    `${decl.raises === true ? ' raises' : ''}${result}${condition && isExpression(condition) ? ` where ${condition}` : ''}`;
  const isStatic = decl.isStatic === true && list[0]?.name !== 'self' && owner.kind !== 'module';
  const body = decl.hasDefaultImplementation === true ? 'return' : '...';
  return `${decoratorsSource(decl)}${isStatic ? '@staticmethod\n' : ''}${head}:\n${indent(`${docstringOf(decl)}${body}\n`)}`;
}

export function aliasSource(decl: Described): string {
  const head = `${textOf(decl.signature).startsWith('comptime') ? 'comptime' : 'alias'} ${nameOf(decl)}${parametersSource(decl)}`;
  const tail = `${after(': ', expressionOf(decl.type))}${after(' = ', expressionOf(decl.value))}`;
  return `${decoratorsSource(decl)}${head}${tail}\n${docstringOf(decl)}`;
}

export function fieldSource(decl: Described): string {
  return `var ${nameOf(decl)}${after(': ', expressionOf(decl.type))}\n${docstringOf(decl)}`;
}

export function typeSource(
  decl: Described,
  keyword: 'struct' | 'trait',
  members: readonly string[],
): string {
  const parents = (Array.isArray(decl.parentTraits) ? decl.parentTraits : []).map(
    (parent: unknown): Described => (isRecord(parent) ? parent : { name: parent }),
  );
  const traits = parents
    .filter(({ name }) => textOf(name) !== '' && name !== 'AnyType')
    .map(
      ({ name, condition }) => `${expressionOf(name)}${after(' where ', expressionOf(condition))}`,
    );
  const head = `${keyword} ${nameOf(decl)}${parametersSource(decl)}${traits.length > 0 ? `(${traits.join(', ')})` : ''}`;
  return `${decoratorsSource(decl)}${head}:\n${indent(`${docstringOf(decl)}${members.join('\n') || 'pass\n'}`)}`;
}
