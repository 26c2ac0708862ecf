/** Compares the links in one program with what the language server resolves its names to. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isHiddenName } from '../../src/languages/mojo/names.ts';
import { parse } from '../../src/languages/mojo/parse.ts';
import type { ResolvedUnit, Target } from '../../src/model/resolution.ts';
import { lineAt, lineStarts, type SourceFile } from '../../src/model/source.ts';
import type { CatalogSymbol } from '../../src/model/symbol.ts';
import type { Resolver } from '../../src/resolve/resolver.ts';
import type { ServerName } from './server.ts';

export interface ComparedName {
  /** `undocumented`: it or its type has a private name in another file, so it has no entry. */
  outcome: 'right' | 'wrong' | 'unlinked' | 'undocumented';
  line: number;
  name: ServerName;
  /** Where we link it. */
  ours?: string;
}

interface Comparison {
  program: SourceFile;
  starts: readonly number[];
  resolver: Resolver;
  /** Our links, by the offset of their start. */
  targets: ReadonlyMap<number, Target>;
  /** The server's names, by the offset of their end. */
  byEnd: ReadonlyMap<number, ServerName>;
}

const MODULE_HOVER = /^(?:module|package) /;
const SPECIAL_METHOD_HOVER = /^\(function\) def (__\w+)/;
const TOP_LEVEL_HEAD = /^(?:struct|trait|def|fn|comptime|alias) /;
const PRIVATE_TYPE_HEAD = /^(?:struct|trait) _/;
const HOVER_KIND = /^\(\w+\) /;
/** The outermost name of the type in the hover of a variable, an argument or a field. */
const TYPE_IN_HOVER = /^\((?:variable|argument|field)\) [^:]*: (?:ref\[.*?\] )?(\w+)(?:\[.*\])?$/;

/** Declarations and keywords are left out. */
export function compareLinks(
  program: SourceFile,
  names: readonly ServerName[],
  { links }: ResolvedUnit,
  resolver: Resolver,
): ComparedName[] {
  const targets = new Map(links.map(({ span, target }) => [span.start, target]));
  const byEnd = new Map(names.map((name) => [name.start + name.name.length, name]));
  const comparison = { program, starts: lineStarts(program.text), resolver, targets, byEnd };

  const uses = names.filter(({ declares, name, hover }) => !declares && !isSyntax(name, hover));
  return uses.map((name) => {
    const line = lineAt(comparison.starts, name.start);
    const target = targets.get(name.start);
    if (!target) {
      return { outcome: isUndocumented(name, program) ? 'undocumented' : 'unlinked', line, name };
    }
    const outcome = agrees(name, target, comparison) ? 'right' : 'wrong';
    return { outcome, line, name, ours: describeTarget(target, comparison) };
  });
}

/** `Self` is shown as a keyword. For `not` or a string's prefix, the server names a special method. */
function isSyntax(word: string, hover: string): boolean {
  const special = SPECIAL_METHOD_HOVER.exec(hover)?.[1];
  return word === 'Self' || (special !== undefined && special !== word && /^[a-z]/.test(word));
}

function isUndocumented({ name, definitions }: ServerName, program: SourceFile): boolean {
  if (definitions.some(({ path }) => path === program.path)) return false;
  return isHiddenName(name) || definitions.some(isInPrivateType);
}

function isInPrivateType({ path, line }: ServerName['definitions'][number]): boolean {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n', line) : [];
  const head = lines.findLast((text) => TOP_LEVEL_HEAD.test(text)) ?? '';
  return PRIVATE_TYPE_HEAD.test(head);
}

function symbolsOf(target: Target, { resolver }: Comparison): CatalogSymbol[] {
  return target.kind === 'symbol' ? target.symbols.flatMap((id) => resolver.symbol(id) ?? []) : [];
}

function describeTarget(target: Target, comparison: Comparison): string {
  if (target.kind === 'local') return `line ${lineAt(comparison.starts, target.span.start)}`;
  const [symbol] = symbolsOf(target, comparison);
  return `${symbol?.path.join('.')} (${symbol?.signature})`;
}

function agrees(name: ServerName, target: Target, comparison: Comparison): boolean {
  const { definitions, hover } = name;
  if (target.kind === 'local') {
    const line = lineAt(comparison.starts, target.span.start);
    const own = definitions.filter(({ path }) => path === comparison.program.path);
    return own.some((it) => it.line === line || isCapturedOn(it.line, name, target, comparison));
  }

  const symbols = symbolsOf(target, comparison);
  if (MODULE_HOVER.test(hover)) return symbols.some(({ name }) => hover.includes(`\`${name}\``));
  if (definitions.length > 0) return symbols.some((symbol) => isDefinedAt(symbol, definitions));
  return symbols.some((symbol) => fitsHover(symbol, hover) && fitsBase(symbol, name, comparison));
}

/** The server takes a capture list, `{mut count}`, to declare the variable again. */
function isCapturedOn(
  line: number,
  { name }: ServerName,
  { span }: Extract<Target, { kind: 'local' }>,
  { program, starts, targets }: Comparison,
): boolean {
  const lineStart = starts[line - 1] ?? 0;
  const text = program.text.slice(lineStart, starts[line]);
  const upToName = new RegExp(`^.*\\{[^}]*\\b(?=${name}\\b)`).exec(text)?.[0];
  const captured = upToName === undefined ? undefined : targets.get(lineStart + upToName.length);
  return captured?.kind === 'local' && captured.span.start === span.start;
}

function isDefinedAt({ library, source }: CatalogSymbol, places: ServerName['definitions']) {
  const file = join(library, source.file);
  return places.some(({ path, line }) => path === file && line === source.line);
}

/** The server gives no place in the standard library, so the name and the arguments must do. */
function fitsHover(symbol: CatalogSymbol, hover: string): boolean {
  const theirs = outlineOf(hover.replace(HOVER_KIND, ''));
  return theirs === undefined
    ? hover.includes(symbol.name)
    : theirs === outlineOf(symbol.signature);
}

/** Returns `name(a, b)` for the signature of a function, or else undefined. */
function outlineOf(signature: string): string | undefined {
  const [head] = parse(signature, { bodies: false, head: 'top' }).items;
  if (head?.node !== 'declaration' || !head.parameters) return undefined;
  const names = head.parameters.filter(({ result }) => !result).map(({ name }) => name);
  return `${head.name}(${names.join(', ')})`;
}

/** In `variable.member`, a struct that declares the member must be the variable's type. */
function fitsBase(symbol: CatalogSymbol, { start }: ServerName, comparison: Comparison): boolean {
  const { resolver, byEnd, program } = comparison;
  const base = program.text[start - 1] === '.' ? byEnd.get(start - 1) : undefined;
  const typeName = TYPE_IN_HOVER.exec(base?.hover ?? '')?.[1];
  const owner = symbol.parent === undefined ? undefined : resolver.symbol(symbol.parent);
  if (typeName === undefined || owner?.kind !== 'struct' || owner.name === typeName) return true;

  // An alias such as `Float64` has the members of another type.
  const named = resolver.resolveReference(typeName, {});
  return (
    named.kind !== 'found' || named.symbols.some((id) => resolver.symbol(id)?.kind !== 'struct')
  );
}
