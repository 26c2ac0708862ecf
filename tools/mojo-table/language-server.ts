/** A minimal client for Mojo's language server, which asks for completions and hover text. */
import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';

export interface CompletionItem {
  label: string;
  documentation?: { value: string };
}

export interface Hover {
  markdown: string;
  /** The first warning on the snippet's last line, such as that of a deprecation. */
  warning?: string;
  /** True if that line has an error. */
  failed?: boolean;
}

/** An error or a warning. Lines count from 0. */
interface Finding {
  severity: number;
  message: string;
  range: { start: { line: number } };
}

/**
 * Each method asks about the end of every snippet, and returns the results in the same order. The
 * snippets of one call share a file.
 */
export interface LanguageServer {
  complete(snippets: readonly string[]): Promise<CompletionItem[][]>;
  /** One compilation serves all the snippets. */
  hover(snippets: readonly string[]): Promise<Hover[]>;
  stop(): Promise<void>;
}

/** A JSON-RPC connection to the server's process. */
interface Connection {
  notify(method: string, params?: object): void;
  request(method: string, params?: object): Promise<unknown>;
  /** Resolves when the server first reports on a document. */
  findingsIn(uri: string): Promise<Finding[]>;
}

interface Answers {
  /** The result for each snippet, with the index of its last line. */
  results: { result: unknown; line: number }[];
  findings: Finding[];
}

interface Message {
  id?: number;
  method?: string;
  result?: unknown;
  params?: { uri?: string; diagnostics?: Finding[] };
}

type CompletionList = { items?: CompletionItem[] } | null;
type HoverResult = { contents: { value: string } } | null;

const ERROR = 1;
const WARNING = 2;
const HEADER_END = '\r\n\r\n';

/** Starts the server. The documents that it is sent appear to lie in `folder`. */
export async function startLanguageServer(folder: string): Promise<LanguageServer> {
  const connection = connect();
  await connection.request('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
  });
  connection.notify('initialized', {});

  let documentCount = 0;
  const ask = (method: string, snippets: readonly string[]): Promise<Answers> => {
    documentCount++;
    const uri = pathToFileURL(`${folder}/snippets${documentCount}.mojo`).href;
    return requestAtEach(connection, method, uri, snippets);
  };

  return {
    async complete(snippets) {
      // Requests point before a snippet's last character, so a placeholder is added there.
      const padded = snippets.map((snippet) => `${snippet}x`);
      const { results } = await ask('textDocument/completion', padded);
      return results.map(({ result }) => (result as CompletionList)?.items ?? []);
    },
    async hover(snippets) {
      const { results, findings } = await ask('textDocument/hover', snippets);
      const byLine = Map.groupBy(findings, ({ range }) => range.start.line);
      return results.map(({ result, line }) => ({
        markdown: (result as HoverResult)?.contents.value ?? '',
        warning: byLine.get(line)?.find(({ severity }) => severity === WARNING)?.message,
        failed: byLine.get(line)?.some(({ severity }) => severity === ERROR),
      }));
    },
    async stop() {
      await connection.request('shutdown');
      connection.notify('exit');
    },
  };
}

/** Opens the snippets as one document, and sends a request at the last character of each. */
async function requestAtEach(
  connection: Connection,
  method: string,
  uri: string,
  snippets: readonly string[],
): Promise<Answers> {
  const text = `${snippets.join('\n')}\n`;
  const reported = connection.findingsIn(uri);
  connection.notify('textDocument/didOpen', {
    textDocument: { uri, languageId: 'mojo', version: 1, text },
  });
  const findings = await reported;

  let lineCount = 0;
  const requests = snippets.map(async (snippet) => {
    const lines = snippet.split('\n');
    lineCount += lines.length;
    const line = lineCount - 1;
    const position = { line, character: Math.max((lines.at(-1)?.length ?? 0) - 1, 0) };
    return { line, result: await connection.request(method, { textDocument: { uri }, position }) };
  });
  const results = await Promise.all(requests);

  connection.notify('textDocument/didClose', { textDocument: { uri } });
  return { results, findings };
}

function connect(): Connection {
  const server = spawn('mojo-lsp-server', ['--log=error'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const responses = new Map<number, PromiseWithResolvers<unknown>>();
  const reports = new Map<string | undefined, PromiseWithResolvers<Finding[]>>();
  const rejectAll = (message: string): void => {
    for (const { reject } of [...responses.values(), ...reports.values()]) {
      reject(new Error(message));
    }
  };
  server.on('error', ({ message }) => {
    rejectAll(`Cannot start mojo-lsp-server, which the \`mojo\` package installs: ${message}`);
  });
  server.on('exit', () => {
    rejectAll('mojo-lsp-server stopped early. Run the command again: it resumes.');
  });
  onMessage(server.stdout, ({ id, method, result, params }) => {
    if (params?.diagnostics) reports.get(params.uri)?.resolve(params.diagnostics);
    const isResponse = id !== undefined && !method;
    if (isResponse) responses.get(id)?.resolve(result);
  });

  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
  };
  return {
    notify: (method, params) => send({ method, params }),
    findingsIn(uri) {
      const report = Promise.withResolvers<Finding[]>();
      reports.set(uri, report);
      return report.promise;
    },
    request(method, params) {
      const id = responses.size + 1;
      const response = Promise.withResolvers();
      responses.set(id, response);
      send({ id, method, params });
      return response.promise;
    },
  };
}

/** Splits a stream into messages, each of which is a `Content-Length` header and a JSON body. */
function onMessage(stream: Readable, handle: (message: Message) => void): void {
  let buffered = Buffer.alloc(0);
  stream.on('data', (chunk: Buffer) => {
    buffered = Buffer.concat([buffered, chunk]);
    while (buffered.includes(HEADER_END)) {
      const bodyStart = buffered.indexOf(HEADER_END) + HEADER_END.length;
      const header = buffered.toString('ascii', 0, bodyStart);
      const bodyEnd = bodyStart + Number(/\d+/.exec(header)?.[0]);
      if (buffered.length < bodyEnd) return;

      const body = buffered.toString('utf8', bodyStart, bodyEnd);
      buffered = buffered.subarray(bodyEnd);
      handle(JSON.parse(body) as Message);
    }
  });
}
