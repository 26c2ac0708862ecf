/** A JSON-RPC connection to a process of Mojo's language server. mojo-compare uses it too. */
import { spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';

/** An error or a warning. Lines count from 0. */
export interface Finding {
  severity: number;
  message: string;
  range: { start: { line: number } };
}

export interface Connection {
  notify(method: string, params?: object): void;
  request(method: string, params?: object): Promise<unknown>;
  /** Opens a document, and returns the server's first report on it. */
  open(uri: string, text: string): Promise<Finding[]>;
  /** Ends the process at once. Whatever is still awaited fails. */
  close(): void;
}

interface Message {
  id?: number;
  method?: string;
  params?: { uri?: string; diagnostics?: Finding[] };
  result?: unknown;
}

export class ServerStopped extends Error {}

export const ERROR = 1;
export const WARNING = 2;
const HEADER_END = '\r\n\r\n';

/** Starts the server and initializes it. */
export async function connect(command: string, args: readonly string[] = []): Promise<Connection> {
  const connection = spawnServer(command, args);
  await connection.request('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
  });
  connection.notify('initialized', {});
  return connection;
}

function spawnServer(command: string, args: readonly string[]): Connection {
  const server = spawn(command, ['--log=error', ...args], { stdio: ['pipe', 'pipe', 'ignore'] });
  /** Responses by the request's id, and reports by the document's URI. */
  const awaited = new Map<number | string, PromiseWithResolvers<unknown>>();
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const { reject } of awaited.values()) reject(failure);
  };
  server.on('error', ({ message }) => {
    fail(new Error(`Cannot start ${command}, which the \`mojo\` package installs: ${message}`));
  });
  server.on('exit', () =>
    fail(new ServerStopped(`${command} stopped early. Run the command again.`)),
  );
  // A write to a server that has stopped is reported by the `exit` event.
  server.stdin.on('error', () => undefined);
  const answer = (key: number | string, value: unknown): void => {
    awaited.get(key)?.resolve(value);
    awaited.delete(key);
  };
  onMessage(server.stdout, ({ id, method, params, result }) => {
    if (params?.uri && params.diagnostics) answer(params.uri, params.diagnostics);
    else if (id !== undefined && !method) answer(id, result);
  });

  const waitFor = (key: number | string): Promise<unknown> => {
    if (failure) return Promise.reject(failure);
    const pending = Promise.withResolvers();
    awaited.set(key, pending);
    return pending.promise;
  };
  let lastId = 0;
  return {
    notify: (method, params) => send(server.stdin, { method, params }),
    request(method, params) {
      lastId++;
      send(server.stdin, { id: lastId, method, params });
      return waitFor(lastId);
    },
    open(uri, text) {
      const textDocument = { uri, languageId: 'mojo', version: 1, text };
      send(server.stdin, { method: 'textDocument/didOpen', params: { textDocument } });
      return waitFor(uri) as Promise<Finding[]>;
    },
    close: () => void server.kill('SIGKILL'),
  };
}

function send(stream: Writable, message: object): void {
  const body = JSON.stringify({ jsonrpc: '2.0', ...message });
  stream.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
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
