import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import type { Problem } from '../../model/diagnostic.ts';
import { lazy } from '../../system/lazy-require.ts';

export interface FrontMatter {
  /** Has no prototype. A number that would not print as written, such as `1.10`, is a string. */
  data: Record<string, unknown>;
  /** Where the body starts. */
  end: number;
  problems: Problem[];
}

interface Parsed {
  value?: unknown;
  fault?: { offset: number; reason: string };
}

const yaml = lazy<typeof Yaml>('yaml');
const toml = lazy<typeof Toml>('smol-toml');

const OPENING = /^\s*?^(---|\+\+\+)[ \t]*\n/my;
const KEY = /^["']?[\w-]+["']?[ \t]*[:=]/m;
const PLAIN_ENTRY = /^(\w+): (?!(?:true|false|null)$)([a-z][\w ,.()'/?!-]*(?<! ))$/i;
const LONGEST = 256 * 1024;

/** Reads YAML between `---` lines or TOML between `+++` lines. Of faulty front matter, the plain entries are kept. */
export function readFrontMatter(text: string): FrontMatter {
  const data = Object.create(null) as Record<string, unknown>;
  OPENING.lastIndex = 0;
  const [opening, fence] = OPENING.exec(text) ?? [];
  if (opening === undefined) return { data, end: 0, problems: [] };
  const closing = fence === '---' ? /^(?:---|\.\.\.)[ \t]*$\n?/gm : /^\+\+\+[ \t]*$\n?/gm;
  const start = (closing.lastIndex = opening.length);
  const close = closing.exec(text);
  if (!close) {
    const line = text.lastIndexOf('\n', start - 2) + 1;
    const message = `The front matter never ends. Add a \`${fence}\` line after it.`;
    const meant = KEY.exec(text.slice(start, start + 200))?.index === 0;
    return {
      data,
      end: 0,
      problems: meant ? [{ code: 'syntax', span: { start: line, end: line + 3 }, message }] : [],
    };
  }
  const source = text.slice(start, close.index);
  // Two rules with prose between them.
  if (source.startsWith('\n') && source.trim() !== '' && !KEY.test(source)) {
    return { data, end: 0, problems: [] };
  }
  const parsed = parse(source, fence === '---');
  const isTable = typeof parsed.value === 'object' && !Array.isArray(parsed.value);
  const fault =
    parsed.fault ??
    (isTable ? undefined : { offset: 0, reason: 'it is not a list of keys and values' });
  Object.assign(data, fault ? salvage(source) : parsed.value);
  if (!fault) return { data, end: closing.lastIndex, problems: [] };
  const at = start + Math.min(fault.offset, Math.max(0, source.length - 1));
  const message = `The front matter cannot be read: ${fault.reason}. Mend it; a value that holds \`:\`, \`#\` or \`@\` needs quotes.`;
  return {
    data,
    end: closing.lastIndex,
    problems: [{ code: 'syntax', span: { start: at, end: at + 1 }, message }],
  };
}

function parse(source: string, isYaml: boolean): Parsed {
  if (source.length > LONGEST) {
    return { fault: { offset: 0, reason: `it is longer than ${LONGEST / 1024} KiB` } };
  }
  try {
    return isYaml ? parseYaml(source) : { value: toml().parse(source) };
  } catch (error) {
    const { message, line = 1, column = 1 } = error as Error & { line?: number; column?: number };
    const offset = source
      .split('\n', line - 1)
      .reduce((sum, { length }) => sum + length + 1, column - 1);
    return { fault: { offset, reason: message.split('\n', 1).join('') } };
  }
}

function parseYaml(source: string): Parsed {
  // Most pages have only a plain title and description, for which the full parser costs more than the whole body.
  const entries = source
    .trimEnd()
    .split('\n')
    .map((line) => PLAIN_ENTRY.exec(line));
  if (entries.every((entry) => entry !== null)) {
    return { value: Object.fromEntries(entries.map(([, key, value]) => [key, value])) };
  }
  const document = yaml().parseDocument(source, {
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const [error] = document.errors;
  if (error) {
    return {
      fault: {
        offset: error.pos[0],
        reason: error.message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()),
      },
    };
  }
  yaml().visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === 'number' && String(scalar.value) !== scalar.source) {
        scalar.value = scalar.source;
      }
    },
  });
  return { value: document.toJS() };
}

function salvage(source: string): Record<string, unknown> {
  const entries = [
    ...source.slice(0, LONGEST).matchAll(/^(\w+)[ \t]*[:=][ \t]*([^\s[{|>].*)$/gm),
  ].map(([, key, written = '']) => {
    const value = written.trim().replace(/^(["'])(.*?)\1?$/, '$2');
    return [key, value === 'true' ? true : value];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}
