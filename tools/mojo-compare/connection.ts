/** A JSON-RPC connection to a process of Mojo's language server. */
import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';

export interface Connection {
  notify(method: string, params?: object): void;
  request(method: string, params?: object): Promise<unknown>;
  /** Returns the parameters of the next notification with this method. */
  notification(method: string): Promise<unknown>;
  /** Ends the process at once. Whatever is still awaited fails. */
  close(): void;
}

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
}

export class ServerStopped extends Error {}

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
  /** Responses by the request's id, and notifications by their method. */
  const awaited = new Map<number | string, PromiseWithResolvers<unknown>>();
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const { reject } of awaited.values()) reject(failure);
  };
  server.on('error', ({ message }) => {
    fail(new Error(`Cannot start ${command}, which the \`mojo\` package installs: ${message}`));
  });
  server.on('exit', () => fail(new ServerStopped(`${command} stopped early.`)));
  // A write to a server that has stopped is reported by the `exit` event.
  server.stdin.on('error', () => undefined);
  onMessage(server.stdout, ({ id, method, params, result }) => {
    const key = method ?? id ?? '';
    awaited.get(key)?.resolve(method ? params : result);
    awaited.delete(key);
  });

  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
  };
  const waitFor = (key: number | string): Promise<unknown> => {
    if (failure) return Promise.reject(failure);
    const answer = Promise.withResolvers();
    awaited.set(key, answer);
    return answer.promise;
  };
  let lastId = 0;
  return {
    notify: (method, params) => send({ method, params }),
    request(method, params) {
      lastId++;
      send({ id: lastId, method, params });
      return waitFor(lastId);
    },
    notification: waitFor,
    close: () => void server.kill('SIGKILL'),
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
