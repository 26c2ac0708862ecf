/**
 * `old-syntax` and `deprecated`: an example has a keyword, a decorator or a special method that its
 * release rejects or warns of. The spellings that take name lookup to find are left to the resolver.
 */
import type { Problem, TextEdit } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import type { Declaration, ParsedFile, Word } from '../../model/syntax.ts';
import { CONSTRUCTORS } from './dialect.ts';
import {
  addTraits,
  declarationsIn,
  removeDecorator,
  replaceConstructor,
  replaceValue,
} from './old-declarations.ts';
import { isCurrent, type ReleaseRange, verdictOn } from './releases/range.ts';
import type { Spelling } from './releases/releases.ts';

export interface Example {
  text: string;
  parsed: ParsedFile;
  range: ReleaseRange;
  /** Names the release, and where it came from. */
  words: string;
}

interface Context extends Example {
  /** The declarations, by the offset of each of their parameters. */
  byParameter: Map<number, Declaration>;
  /** The structs, in source order. */
  types: Declaration[];
}

/** A use of a spelling that some releases lack. */
interface Use {
  spelling: Spelling;
  span: Span;
  /** What to write instead. */
  modern: string;
  fix?: TextEdit[];
}

/** The keywords that only need another word, and the probe for that word. */
const PLAIN_KEYWORDS = new Map<string, [modern: string, probe?: Spelling]>([
  ['let', ['var']],
  ['alias', ['comptime', 'comptime']],
  ['@doc_private', ['@doc_hidden', '@doc_hidden']],
  ['__comptime_assert', ['comptime assert', 'comptime assert']],
]);
const OPERATOR_CALL = /\b__(type_of|origin_of)(?=\()/g;
/** What follows `fn` in a declaration, or in the type of a closure. */
const NOT_THIN = /\s+[\w`]|[^\n:]{0,200}\bcapturing\b/y;
/** Captures the keyword of the statement below `@parameter`. */
const DECORATED_STATEMENT = /[ \t]*(?:#.*)?\r?\n\s*(if|for)\b/y;
const ELIDED_PARAMETERS = /\[\s*(?:\.\.\.|…)\s*\]/y;
const TRIVIAL_ARGUMENT = /\(\s*["']trivial["']\s*\)/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function oldSyntaxIn(example: Example): Problem[] {
  const { parsed, range, words } = example;
  const declarations = declarationsIn(parsed.items);
  const context: Context = {
    ...example,
    byParameter: new Map(
      declarations.flatMap((one) =>
        (one.parameters ?? []).map(({ span }) => [span?.start ?? -1, one]),
      ),
    ),
    types: declarations
      .filter(({ kind }) => kind === 'struct')
      .sort((a, b) => a.span.start - b.span.start),
  };
  const uses = [
    ...parsed.keywords.flatMap((keyword) => useOfKeyword(keyword, context) ?? []),
    ...declarations.flatMap((declaration) => usesInHead(declaration, context)),
    ...operatorUses(context),
  ];

  // A lesson leaves types out to sketch a function, so a fragment needs another sign of its age.
  const isOld = ({ spelling }: Use): boolean =>
    spelling !== 'untyped argument' && verdictOn(spelling, range) !== 'accepted';
  if (!parsed.entry && !uses.some(isOld)) return [];

  return uses.flatMap(({ spelling, span, modern, fix }): Problem[] => {
    const verdict = verdictOn(spelling, range);
    if (verdict === 'accepted') return [];
    const subject = /^\w+ \w+$/.test(spelling) ? `This ${spelling}` : `\`${spelling}\``;
    const state = verdict === 'rejected' ? 'is no longer accepted by' : 'is deprecated in';
    const code = verdict === 'rejected' ? 'old-syntax' : 'deprecated';
    const message = `${subject} ${state} ${words}. Write \`${modern}\`.`;
    return [{ code, span, message, ...(fix && { fix }) }];
  });
}

function replacing(spelling: Spelling, span: Span, modern: string, isCertain = true): Use {
  return { spelling, span, modern, fix: isCertain ? [{ span, text: modern }] : undefined };
}

function useOfKeyword({ name, span }: Word, context: Context): Use | undefined {
  const { text, range } = context;
  const [modern, probe] = PLAIN_KEYWORDS.get(name) ?? [];
  if (modern) return replacing(name as Spelling, span, modern, !probe || isCurrent(probe, range));

  const method = context.byParameter.get(span.start);
  switch (name) {
    case 'fn': {
      // A function's type may need `thin` too, and `def` is the same only once it does not raise.
      const isSame = verdictOn('implicit raises', range) === 'rejected';
      return replacing(name, span, 'def', isSame && !!matchAt(NOT_THIN, text, span.end));
    }
    case 'inout': {
      const isSelf = method?.parameters?.[0]?.span?.start === span.start;
      return replacing(name, span, isSelf && CONSTRUCTORS.has(method.name) ? 'out' : 'mut');
    }
    case 'borrowed':
    case 'read':
      return replacing(name, span, isCurrent('imm', range) ? 'imm' : 'read');
    case 'owned': {
      const endsLife = method?.name === '__del__' || method?.name === '__moveinit__';
      return replacing(name, span, endsLife || method?.name === '__deinit__' ? 'deinit' : 'var');
    }
    case '@parameter':
      return useOfParameter(span, context);
    case '@value':
    case '@register_passable':
      return useOfTypeDecorator(name, span, context);
    default:
      return undefined;
  }
}

function useOfParameter(span: Span, { text, range }: Context): Use {
  const keyword = matchAt(DECORATED_STATEMENT, text, span.end)?.[1];
  if (keyword !== 'if' && keyword !== 'for') {
    return replacing('@parameter', span, '@__parameter', isCurrent('@__parameter', range));
  }
  const removal = removeDecorator(text, span);
  const isCertain = removal && text.startsWith(keyword, removal.span.end);
  const fix =
    isCertain && isCurrent('comptime if', range) ? [{ ...removal, text: 'comptime ' }] : undefined;
  return { spelling: `@parameter ${keyword}`, span, modern: `comptime ${keyword}`, fix };
}

function typeAround({ start }: Span, { types }: Context): Declaration | undefined {
  return types.findLast(({ span }) => span.start <= start && start < span.end);
}

function useOfTypeDecorator(
  spelling: '@value' | '@register_passable',
  span: Span,
  context: Context,
): Use {
  const { text, range } = context;
  const type = typeAround(span, context);
  if (spelling === '@value') {
    return {
      spelling,
      span,
      modern: '@fieldwise_init',
      fix: type && replaceValue(text, type, span),
    };
  }

  const argument = matchAt(TRIVIAL_ARGUMENT, text, span.end)?.[0] ?? '';
  const trait = argument ? 'TrivialRegisterPassable' : 'RegisterPassable';
  const removal = removeDecorator(text, { start: span.start, end: span.end + argument.length });
  const traits =
    type && isCurrent('RegisterPassable', range) && addTraits(text, type, trait, [trait]);
  const fix = removal && traits ? [removal, ...traits] : undefined;
  const written = argument ? '@register_passable("trivial")' : spelling;
  return { spelling: written, span, modern: `struct ${type?.name ?? 'Name'}(${trait})`, fix };
}

function usesInHead(declaration: Declaration, context: Context): Use[] {
  const { name, nameSpan: span, parameters, synthetic, body = [] } = declaration;
  const { text, range } = context;
  if (!parameters || synthetic) return [];

  const isSketch = matchAt(ELIDED_PARAMETERS, text, span.end) !== null;
  const uses: Use[] = [];
  if (name === '__copyinit__' || name === '__moveinit__') {
    const source = name === '__copyinit__' ? 'copy' : 'deinit move';
    const fix = replaceConstructor(text, declaration, typeAround(span, context), range);
    uses.push({ spelling: name, span, modern: `__init__(out self, *, ${source}: Self)`, fix });
  } else if (name === '__del__') {
    uses.push(replacing(name, span, '__deinit__', isCurrent('__deinit__', range)));
  }

  // Prose often shows a head alone, with its types left out.
  for (const { name: argument, nameSpan, type, receiver, result, span: whole } of parameters) {
    if (nameSpan && !type && !receiver && argument !== 'self' && body.length > 0 && !isSketch) {
      uses.push({ spelling: 'untyped argument', span: nameSpan, modern: `${argument}: Type` });
    } else if (nameSpan && result && whole?.start === nameSpan.start) {
      uses.push({ spelling: 'named result', span: nameSpan, modern: `out ${argument}: Type` });
    }
  }
  return uses;
}

function operatorUses({ text, range }: Context): Use[] {
  return [...text.matchAll(OPERATOR_CALL)].flatMap(({ 0: old, 1: modern, index }) => {
    const lineSoFar = text.slice(text.lastIndexOf('\n', index) + 1, index);
    if (/["'#]/.test(lineSoFar) || (modern !== 'type_of' && modern !== 'origin_of')) return [];
    const span = { start: index, end: index + old.length };
    return [replacing(`__${modern}`, span, modern, isCurrent(modern, range))];
  });
}
