/** Writes each kind of declaration in the JSON of `mojo doc` as Mojo source. */
import { Cursor, type FileState } from './cursor.ts';
import { isObject, type JsonObject, listOf, textOf, withoutStars } from './description-json.ts';
import { CONVENTIONS } from './dialect.ts';
import { readExpression } from './expressions.ts';
import { spellName } from './names.ts';
import { END } from './tokens.ts';

/** `ref[origin] Type`, in which the origin is optional. */
const REFERENCE_TYPE = /^ref ?(\[.*?\])? (.+)$/;
const LAST_WHERE_CLAUSE = /^.* where (.+)$/;
/** The marker that follows the last parameter with this `passingKind`. */
const END_MARKERS = new Map<unknown, string>([
  ['inferred', '//'],
  ['pos', '/'],
]);

const indent = (text: string): string => text.replace(/^(?=.)/gm, '    ');
const escapeString = (text: string): string => text.replace(/[\\"]/g, '\\$&');
const oneLine = (value: unknown): string => textOf(value).replace(/\s+/g, ' ');
/** Puts a prefix before a text, unless the text is empty. */
const prefixed = (prefix: string, text: string): string => (text === '' ? '' : `${prefix}${text}`);
const nameOf = ({ name }: JsonObject): string => spellName(withoutStars(textOf(name)) || '_');

/** `owner` is the module or the type that declares the function. */
export function functionSource(decl: JsonObject, owner: JsonObject): string {
  const listed = listOf(decl.args);
  const args = [
    ...listed.filter(({ name }) => name === 'self'),
    ...listed.filter(({ name }) => name !== 'self'),
  ];
  const isStatic = decl.isStatic === true && args[0]?.name !== 'self' && owner.kind !== 'module';
  const decorators = decoratorsSource(decl) + (isStatic ? '@staticmethod\n' : '');
  const statement = decl.hasDefaultImplementation === true ? 'return' : '...';
  const body = indent(`${docstringSource(decl)}${statement}\n`);
  return `${decorators}${functionHeadSource(decl, args)}:\n${body}`;
}

function functionHeadSource(decl: JsonObject, args: readonly JsonObject[]): string {
  const signature = textOf(decl.signature);
  const modifier = decl.async === true ? 'async ' : '';
  // Older descriptions leave the keyword out of the signature, and have `isDef`.
  const keyword = decl.isDef === false || signature.startsWith('fn ') ? 'fn' : 'def';
  const parameters = `${typeParametersSource(decl)}(${parameterListSource(args)})`;
  const effects = decl.raises === true ? ' raises' : '';
  const hasOutArgument = args.some(({ convention }) => convention === 'out');
  const result = hasOutArgument ? '' : prefixed(' -> ', resultSource(decl));
  const condition = LAST_WHERE_CLAUSE.exec(signature)?.[1];
  const where = condition && isExpression(condition) ? ` where ${condition}` : '';
  return `${modifier}${keyword} ${nameOf(decl)}${parameters}${effects}${result}${where}`;
}

function resultSource(decl: JsonObject): string {
  const type = textOf(isObject(decl.returns) ? decl.returns.type : decl.returnType);
  const [, origin, referent] = REFERENCE_TYPE.exec(type) ?? [];
  if (referent) {
    const validOrigin = origin && isExpression(origin) ? origin : '';
    return `ref${validOrigin} ${expressionSource(referent)}`;
  }
  return /^ref\b/.test(type) ? spellName(type) : expressionSource(type);
}

export function aliasSource(decl: JsonObject): string {
  const keyword = textOf(decl.signature).startsWith('comptime') ? 'comptime' : 'alias';
  const head = `${keyword} ${nameOf(decl)}${typeParametersSource(decl)}`;
  const type = prefixed(': ', expressionSource(decl.type));
  const value = prefixed(' = ', expressionSource(decl.value));
  return `${decoratorsSource(decl)}${head}${type}${value}\n${docstringSource(decl)}`;
}

export function fieldSource(decl: JsonObject): string {
  const type = prefixed(': ', expressionSource(decl.type));
  return `var ${nameOf(decl)}${type}\n${docstringSource(decl)}`;
}

/** Writes a struct or a trait around the source of its members. */
export function typeSource(
  decl: JsonObject,
  keyword: 'struct' | 'trait',
  members: readonly string[],
): string {
  const head = `${keyword} ${nameOf(decl)}${typeParametersSource(decl)}${conformancesSource(decl)}`;
  const body = docstringSource(decl) + (members.join('\n') || 'pass\n');
  return `${decoratorsSource(decl)}${head}:\n${indent(body)}`;
}

function conformancesSource(decl: JsonObject): string {
  const parents: unknown[] = Array.isArray(decl.parentTraits) ? decl.parentTraits : [];
  const traits = parents
    // Older descriptions list only the names.
    .map((parent): JsonObject => (isObject(parent) ? parent : { name: parent }))
    .filter(({ name }) => textOf(name) !== '' && name !== 'AnyType')
    .map(({ name, condition }) => {
      const where = prefixed(' where ', expressionSource(condition));
      return `${expressionSource(name)}${where}`;
    });
  return traits.length > 0 ? `(${traits.join(', ')})` : '';
}

function decoratorsSource(decl: JsonObject): string {
  const advice = escapeString(oneLine(decl.deprecated));
  const since = escapeString(oneLine(decl.sinceVersion));
  let source = '';
  if (advice) source += `@deprecated("${advice}")\n`;
  if (decl.isStable === true) source += since ? `@stable(since="${since}")\n` : '@stable\n';
  if (decl.isImplicitConversion === true) source += '@implicit\n';
  return source;
}

function typeParametersSource(decl: JsonObject): string {
  const parameters = listOf(decl.parameters);
  return parameters.length === 0 ? '' : `[${parameterListSource(parameters)}]`;
}

/** Writes parameters or arguments, with the `//`, `/` and `*` that show how they are passed. */
function parameterListSource(list: readonly JsonObject[]): string {
  const entries: string[] = [];
  let inKeywordOnlyPart = false;
  for (const [index, parameter] of list.entries()) {
    const stars = /^\*{0,2}/.exec(textOf(parameter.name))?.[0] ?? '';
    const passingKind = parameter.convention === 'out' ? 'result' : parameter.passingKind;
    const isKeywordOnly = passingKind === 'kw';
    if (isKeywordOnly && !inKeywordOnlyPart && stars === '') entries.push('*');
    if (isKeywordOnly || stars !== '') inKeywordOnlyPart = true;

    entries.push(parameterSource(parameter, stars));
    const marker = END_MARKERS.get(passingKind);
    if (marker && passingKind !== list[index + 1]?.passingKind) entries.push(marker);
  }
  return entries.join(', ');
}

function parameterSource(parameter: JsonObject, stars: string): string {
  const convention = conventionOf(parameter);
  const isDefaultConvention = (CONVENTIONS.get(convention) ?? 'read') === 'read';
  const keyword = isDefaultConvention ? '' : `${convention} `;
  const type = expressionSource(parameter.type);
  const annotation = parameter.name === 'self' && type === 'Self' ? '' : prefixed(': ', type);
  const defaultValue = stars ? '' : prefixed(' = ', expressionSource(parameter.default));
  return `${keyword}${stars}${nameOf(parameter)}${annotation}${defaultValue}`;
}

function conventionOf(parameter: JsonObject): string {
  const convention = textOf(parameter.convention);
  if (convention) return convention;
  // Older descriptions have a flag for each convention.
  if (parameter.inout) return 'inout';
  return parameter.owned ? 'owned' : '';
}

/** Writes a type or a value. One in the compiler's internal notation becomes a backtick name. */
function expressionSource(value: unknown): string {
  const text = oneLine(value).replace(/^_Self\b/, 'Self');
  return text === '' || isExpression(text) ? text : spellName(text);
}

/** Whether the whole text parses as one expression. */
function isExpression(source: string): boolean {
  const file: FileState = {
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
  const succeeded = cursor.attempt(() => readExpression(cursor));
  const readAll = cursor.kind === END && cursor.lastEnd === source.length;
  return succeeded && readAll && file.problems.length === 0;
}

/** Writes a docstring with its sections and a final newline. Returns '' if there is no text. */
export function docstringSource(decl: JsonObject): string {
  const sectionTexts = {
    Parameters: parameterDocs(decl.parameters),
    Args: parameterDocs(decl.args),
    Constraints: textOf(decl.constraints),
    Returns: textOf(isObject(decl.returns) ? decl.returns.doc : decl.returnsDoc),
    Raises: textOf(decl.raisesDoc),
  };
  const sections = Object.entries(sectionTexts)
    .filter(([, text]) => text !== '')
    .map(([title, text]) => `${title}:\n${indent(text)}`);
  const paragraphs = [textOf(decl.summary), textOf(decl.description), ...sections];
  const text = paragraphs.filter((paragraph) => paragraph !== '').join('\n\n');
  return text === '' ? '' : `"""\n${escapeString(text)}\n"""\n`;
}

/** Writes a `name: description` item for each parameter that has a description. */
function parameterDocs(parameters: unknown): string {
  return listOf(parameters)
    .filter(({ description }) => textOf(description) !== '')
    .map(({ name, description }) => {
      const hangingText = textOf(description).replace(/\n(?=\S)/g, '\n    ');
      return `${withoutStars(textOf(name))}: ${hangingText}`;
    })
    .join('\n');
}
