/** Reads a page's front matter: YAML between `---` lines, or TOML between `+++` lines. */
import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import type { Problem } from '../../model/diagnostic.ts';
import { lazy } from '../../system/lazy-require.ts';

export interface FrontMatter {
  /** Has no prototype. A number that would not print as written, such as `1.10`, is a string. */
  data: Record<string, unknown>;
  /** The offset at which the body starts. */
  end: number;
  problems: Problem[];
}

interface ParseError {
  /** The offset from the start of the front matter's content. */
  offset: number;
  reason: string;
}

interface ParseResult {
  value?: unknown;
  error?: ParseError;
}

const yaml = lazy<typeof Yaml>('yaml');
const toml = lazy<typeof Toml>('smol-toml');

const YAML_FENCE = '---';
/** A fence at the start of the text, or after blank lines. */
const OPENING_FENCE = /^\s*?^(---|\+\+\+)[ \t]*\n/my;
const YAML_CLOSING_FENCE = /^(?:---|\.\.\.)[ \t]*$\n?/gm;
const TOML_CLOSING_FENCE = /^\+\+\+[ \t]*$\n?/gm;

const LINE_WITH_KEY = /^["']?[\w-]+["']?[ \t]*[:=]/m;
/** A line whose value YAML certainly reads as exactly that string. */
const PLAIN_STRING_ENTRY = /^(\w+): (?!(?:true|false|null)$)([a-z][\w ,.()'/?!-]*(?<! ))$/i;
/** A line, in YAML or TOML, whose value is not a list, a table or a block of text. */
const SCALAR_ENTRY = /^(\w+)[ \t]*[:=][ \t]*([^\s[{|>].*)$/gm;
/** A quoted value, whose closing quote may be missing. */
const QUOTED = /^(["'])(.*?)\1?$/;

const MAX_KIB = 256;
const MAX_LENGTH = MAX_KIB * 1024;
const MAX_KEY_LENGTH = 200;

/** Never throws. If the front matter has an error, its one-line entries are still read. */
export function readFrontMatter(text: string): FrontMatter {
  const data = Object.create(null) as Record<string, unknown>;
  const opening = execAt(OPENING_FENCE, text, 0);
  if (!opening) return { data, end: 0, problems: [] };

  const [openingLines, fence = YAML_FENCE] = opening;
  const isYaml = fence === YAML_FENCE;
  const start = openingLines.length;
  const closing = execAt(isYaml ? YAML_CLOSING_FENCE : TOML_CLOSING_FENCE, text, start);
  if (!closing) return { data, end: 0, problems: unclosedProblems(text, start, fence) };

  const source = text.slice(start, closing.index);
  if (isProseBetweenRules(source)) return { data, end: 0, problems: [] };

  const end = closing.index + closing[0].length;
  const { value, error } = parseTable(source, isYaml);
  Object.assign(data, error ? readScalarEntries(source) : value);
  return { data, end, problems: error ? [unreadableProblem(error, source, start)] : [] };
}

function execAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** A `---` line is also a horizontal rule, and a page may start with one. */
function isProseBetweenRules(source: string): boolean {
  return source.startsWith('\n') && source.trim() !== '' && !LINE_WITH_KEY.test(source);
}

/** An opening fence with no closing one is reported only if a key follows it. */
function unclosedProblems(text: string, start: number, fence: string): Problem[] {
  const firstKey = LINE_WITH_KEY.exec(text.slice(start, start + MAX_KEY_LENGTH));
  if (firstKey?.index !== 0) return [];

  const fenceLineEnd = start - 1;
  const fenceStart = text.lastIndexOf('\n', fenceLineEnd - 1) + 1;
  const span = { start: fenceStart, end: fenceStart + fence.length };
  const message = `The front matter never ends. Add a \`${fence}\` line after it.`;
  return [{ code: 'syntax', span, message }];
}

function unreadableProblem(error: ParseError, source: string, sourceStart: number): Problem {
  const lastOffset = Math.max(0, source.length - 1);
  const start = sourceStart + Math.min(error.offset, lastOffset);
  const message =
    `The front matter cannot be read: ${error.reason}. ` +
    'Mend it; a value that holds `:`, `#` or `@` needs quotes.';
  return { code: 'syntax', span: { start, end: start + 1 }, message };
}

function parseTable(source: string, isYaml: boolean): ParseResult {
  if (source.length > MAX_LENGTH) {
    return { error: { offset: 0, reason: `it is longer than ${MAX_KIB} KiB` } };
  }
  try {
    const result = isYaml ? parseYaml(source) : { value: toml().parse(source) };
    const isTable = typeof result.value === 'object' && !Array.isArray(result.value);
    if (result.error || isTable) return result;
    return { error: { offset: 0, reason: 'it is not a list of keys and values' } };
  } catch (thrown) {
    return { error: readThrownError(thrown, source) };
  }
}

/** The TOML parser's errors have a line and a column. Others, such as a stack overflow, do not. */
function readThrownError(thrown: unknown, source: string): ParseError {
  const { message, line = 1, column = 1 } = thrown as Error & { line?: number; column?: number };
  const linesBefore = source.split('\n', line - 1);
  const lineStart = linesBefore.reduce((sum, { length }) => sum + length + 1, 0);
  const [reason = ''] = message.split('\n', 1);
  return { offset: lineStart + column - 1, reason };
}

function parseYaml(source: string): ParseResult {
  const plain = readPlainStrings(source);
  if (plain) return { value: plain };

  const options = { prettyErrors: false, uniqueKeys: false, logLevel: 'error' } as const;
  const document = yaml().parseDocument(source, options);
  const [error] = document.errors;
  if (error) {
    const reason = error.message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    return { error: { offset: error.pos[0], reason } };
  }

  yaml().visit(document, {
    Scalar(_key, scalar) {
      // The version `1.10` must not become `1.1`.
      if (typeof scalar.value === 'number' && String(scalar.value) !== scalar.source) {
        scalar.value = scalar.source;
      }
    },
  });
  return { value: document.toJS() };
}

/**
 * A fast path for the many pages with only a plain title and description, for which the YAML parser
 * would cost more than the whole body. Returns undefined if any line is something else.
 */
function readPlainStrings(source: string): Record<string, string> | undefined {
  const entries: [string, string][] = [];
  for (const line of source.trimEnd().split('\n')) {
    const match = PLAIN_STRING_ENTRY.exec(line);
    if (!match) return undefined;
    const [, key = '', value = ''] = match;
    entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

/** Reads what it can of front matter that does not parse, so that `draft: true` still counts. */
function readScalarEntries(source: string): Record<string, unknown> {
  const matches = source.slice(0, MAX_LENGTH).matchAll(SCALAR_ENTRY);
  const entries = Array.from(matches, ([, key = '', written = '']): [string, unknown] => {
    const value = written.trim().replace(QUOTED, '$2');
    return [key, value === 'true' ? true : value];
  });
  return Object.fromEntries(entries);
}
