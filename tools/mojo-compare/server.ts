/** Asks Mojo's language server about whole programs, and keeps its answers on disk. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { SourceFile } from '../../src/model/source.ts';
import { writeAtomically } from '../../src/system/files.ts';
import { connect, type Connection, ERROR, ServerStopped } from '../mojo-table/connection.ts';

export interface ServerError {
  /** From 1. */
  line: number;
  message: string;
}

/** A name that the server resolves. */
export interface ServerName {
  name: string;
  /** Its offset in the program. */
  start: number;
  /** The head of its hover, such as `(field) var x: Int`. */
  hover: string;
  /** Empty for the standard library, whose sources the server lacks. */
  definitions: { path: string; line: number }[];
  /** Whether this is where the name is declared. */
  declares: boolean;
}

export interface Answer {
  errors: ServerError[];
  /** Empty if there are errors, or if only the verdict was asked for. */
  names: ServerName[];
}

export interface ServerOptions {
  command: string;
  searchPaths: readonly string[];
  /** The files that the programs can import. An answer is kept for as long as they are the same. */
  importable: readonly SourceFile[];
  cacheFolder: string;
  /** Whether to start no server, and so to answer only from the cache. */
  cachedOnly: boolean;
}

/** `program.path` is absolute. Returns undefined if the server crashes or takes too long. */
export type Ask = (program: SourceFile, what: 'verdict' | 'names') => Promise<Answer | undefined>;

interface Position {
  line: number;
  character: number;
}

interface Range {
  start: Position;
}

type Hover = { contents: { value: string }; range?: Range } | null;
type Definitions = { uri: string; range: Range }[] | null;

const TIME_LIMIT_MS = 5 * 60_000;
const IDENTIFIER = /(?<![\w])[A-Za-z_]\w*/g;
/** A hover starts with a declaration in a code block, or with a heading for a module. */
const HOVER_HEAD = /^(?:```mojo\n|### )(.*)/;

export function createAsk(options: ServerOptions): Ask {
  const { command, searchPaths, importable, cacheFolder, cachedOnly } = options;
  const version = execFileSync(command, ['--mojo-version'], { encoding: 'utf8' });
  const contextKey = hashOf([version, searchPaths, importable]);
  mkdirSync(cacheFolder, { recursive: true });

  return async (program, what) => {
    const cacheFile = join(cacheFolder, `${hashOf([contextKey, program, what])}.json`);
    if (existsSync(cacheFile)) return JSON.parse(readFileSync(cacheFile, 'utf8')) as Answer;
    if (cachedOnly) return undefined;

    const searchFlags = searchPaths.flatMap((path) => ['-I', path]);
    const connection = await connect(command, searchFlags);
    const timer = setTimeout(() => connection.close(), TIME_LIMIT_MS);
    try {
      const errors = await errorsOf(program, connection);
      const wantsNames = what === 'names' && errors.length === 0;
      const answer = { errors, names: wantsNames ? await namesOf(program, connection) : [] };
      writeAtomically(cacheFile, JSON.stringify(answer));
      return answer;
    } catch (error) {
      if (error instanceof ServerStopped) return undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      connection.close();
    }
  };
}

function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

async function errorsOf({ path, text }: SourceFile, server: Connection): Promise<ServerError[]> {
  const findings = await server.open(pathToFileURL(path).href, text);
  return findings
    .filter(({ severity }) => severity === ERROR)
    .map(({ range, message }) => ({ line: range.start.line + 1, message }));
}

/** Asks about every word, even in comments, so that the result owes nothing to our own parser. */
async function namesOf({ path, text }: SourceFile, server: Connection): Promise<ServerName[]> {
  const textDocument = { uri: pathToFileURL(path).href };
  const names: ServerName[] = [];
  let lineStart = 0;
  for (const [line, lineText] of text.split('\n').entries()) {
    for (const { 0: name, index } of lineText.matchAll(IDENTIFIER)) {
      // The server counts columns in bytes.
      const position = { line, character: Buffer.byteLength(lineText.slice(0, index)) };
      const described = await describe({ textDocument, position }, server);
      if (described) names.push({ name, start: lineStart + index, ...described });
    }
    lineStart += lineText.length + 1;
  }
  return names;
}

async function describe(
  place: { textDocument: { uri: string }; position: Position },
  server: Connection,
): Promise<Omit<ServerName, 'name' | 'start'> | undefined> {
  const startsHere = ({ start }: Range): boolean =>
    start.line === place.position.line && start.character === place.position.character;

  const hover = (await server.request('textDocument/hover', place)) as Hover;
  if (!hover || (hover.range && !startsHere(hover.range))) return undefined;
  const found = ((await server.request('textDocument/definition', place)) as Definitions) ?? [];
  return {
    hover: HOVER_HEAD.exec(hover.contents.value)?.[1] ?? '',
    definitions: found.map(({ uri, range }) => ({
      path: fileURLToPath(uri),
      line: range.start.line + 1,
    })),
    declares: found.some(({ uri, range }) => uri === place.textDocument.uri && startsHere(range)),
  };
}
