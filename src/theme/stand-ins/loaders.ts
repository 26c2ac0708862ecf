/** Stands in for `astro/loaders`: reads the entries of a collection that is made of plain files. */
import { readdirSync, readFileSync } from 'node:fs';
import { extname, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { slug } from 'github-slugger';
import picomatch from 'picomatch';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';

export type Data = Record<string, unknown>;

/** An entry before its collection's schema is applied. */
export interface RawEntry {
  id: string;
  data: Data;
  /** The Markdown after the front matter. */
  body?: string;
  filePath?: string;
}

export interface FileLoader {
  /** `root` is the folder of the Astro project. */
  readEntries(root: string): Promise<RawEntry[]>;
}

interface GlobOptions {
  pattern: string | string[];
  base?: string | URL;
  generateId?(options: { entry: string; base: URL; data: Data }): string;
}

const MARKDOWN_FILE = /\.(?:md|mdx|mdoc|markdown)$/;
const FRONT_MATTER = /^\s*(---|\+\+\+)[ \t]*\n([^]*?)^\1[ \t]*$/my;

function readText(file: string): string {
  return readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

/** As in Astro, YAML's dates are `Date`s. */
function parseData(text: string, extension: string): unknown {
  if (extension === '.json') return JSON.parse(text);
  if (extension === '.toml') return parseToml(text);
  return parseYaml(text, { customTags: ['timestamp'], merge: true });
}

export function readEntryFile(file: string): { data: Data; body?: string } {
  const text = readText(file);
  if (!MARKDOWN_FILE.test(file)) return { data: parseData(text, extname(file)) as Data };

  FRONT_MATTER.lastIndex = 0;
  const [whole = '', fence, source = ''] = FRONT_MATTER.exec(text) ?? [];
  const data = parseData(source, fence === '+++' ? '.toml' : '.yaml') ?? {};
  return { data: data as Data, body: text.slice(whole.length).trim() };
}

/** Takes a list whose items each have an `id` or a `slug`, or else a table by id. */
export function entriesOf(value: unknown): RawEntry[] {
  if (Array.isArray(value)) {
    return value.map((data: Data) => ({ id: String(data.id ?? data.slug), data }));
  }
  const table = Object.entries((value ?? {}) as Record<string, Data>);
  return table.filter(([id]) => id !== '$schema').map(([id, data]) => ({ id, data }));
}

export function file(path: string, options: { parser?(text: string): unknown } = {}): FileLoader {
  return {
    async readEntries(root) {
      const text = readText(resolve(root, path));
      const value = options.parser ? await options.parser(text) : parseData(text, extname(path));
      return entriesOf(value).map((entry) => ({ ...entry, filePath: path }));
    },
  };
}

function defaultId({ entry, data }: { entry: string; data: Data }): string {
  if (data.slug) return String(data.slug);
  const segments = entry.slice(0, entry.length - extname(entry).length).split('/');
  const path = segments.map((segment) => slug(segment)).join('/');
  return path.replace(/\/index$/, '');
}

function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

function matchingFiles(folder: string, pattern: GlobOptions['pattern']): string[] {
  const patterns = [pattern].flat();
  const ignore = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const wanted = patterns.filter((each) => !each.startsWith('!'));
  const matches = picomatch(wanted, { ignore, posix: true });
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => pathFrom(folder, resolve(entry.parentPath, entry.name)))
    .filter((path) => matches(path))
    .sort();
}

export function glob({ pattern, base = '.', generateId = defaultId }: GlobOptions): FileLoader {
  return {
    async readEntries(root) {
      const folder = base instanceof URL ? fileURLToPath(base) : resolve(root, base);
      return matchingFiles(folder, pattern).map((entry) => {
        const path = resolve(folder, entry);
        const { data, body } = readEntryFile(path);
        const id = generateId({ entry, base: pathToFileURL(folder + sep), data });
        return { id, data, body, filePath: pathFrom(root, path) };
      });
    },
  };
}
