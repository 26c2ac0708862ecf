import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';

export interface Completion {
  label: string;
  documentation?: { value: string };
}

/** Asks about the end of each probe, which is a few lines of Mojo. Answers are in the order of the probes. */
export interface LanguageServer {
  complete(probes: readonly string[]): Promise<Completion[][]>;
  /** The Markdown of each hover card. The probes share one file, and so one compilation. */
  hover(probes: readonly string[]): Promise<string[]>;
  stop(): Promise<void>;
}

export async function startLanguageServer(folder: string): Promise<LanguageServer> {
  const server = spawn('mojo-lsp-server', ['--log=error'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  const fail = (error: Error): void => waiting.forEach(({ reject }) => reject(error));
  server.on('error', (error) =>
    fail(
      new Error(
        `Cannot start mojo-lsp-server, which the \`mojo\` package installs: ${error.message}`,
      ),
    ),
  );
  server.on('exit', () =>
    fail(new Error('mojo-lsp-server stopped early. Run the command again: it resumes.')),
  );

  let received = Buffer.alloc(0);
  server.stdout.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    for (let body; (body = received.indexOf('\r\n\r\n') + 4) > 3;) {
      const end = body + Number(/\d+/.exec(received.toString('ascii', 0, body))?.[0]);
      if (received.length < end) return;
      const message = JSON.parse(received.toString('utf8', body, end)) as {
        id?: number;
        method?: string;
        result?: unknown;
      };
      received = received.subarray(end);
      if (message.id !== undefined && !message.method) {
        waiting.get(message.id)?.resolve(message.result);
      }
    }
  });

  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const request = (method: string, params?: object): Promise<unknown> => {
    const answer = Promise.withResolvers();
    waiting.set(waiting.size + 1, answer);
    send({ id: waiting.size, method, params });
    return answer.promise;
  };
  // The place in question is just before the last character of each probe.
  const ask = async (method: string, probes: readonly string[]): Promise<unknown[]> => {
    const uri = pathToFileURL(`${folder}/probe${waiting.size}.mojo`).href;
    const text = `${probes.join('\n')}\n`;
    send({
      method: 'textDocument/didOpen',
      params: { textDocument: { uri, languageId: 'mojo', version: 1, text } },
    });
    const answers = [];
    let line = -1;
    for (const lines of probes.map((probe) => probe.split('\n'))) {
      line += lines.length;
      const position = { line, character: (lines.at(-1)?.length ?? 0) - 1 };
      answers.push(await request(method, { textDocument: { uri }, position }));
    }
    send({ method: 'textDocument/didClose', params: { textDocument: { uri } } });
    return answers;
  };

  await request('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
  send({ method: 'initialized', params: {} });
  return {
    complete: async (probes) =>
      (
        await ask(
          'textDocument/completion',
          probes.map((probe) => `${probe}x`),
        )
      ).map((list) => (list as { items?: Completion[] } | null)?.items ?? []),
    hover: async (probes) =>
      (await ask('textDocument/hover', probes)).map(
        (card) => (card as { contents: { value: string } } | null)?.contents.value ?? '',
      ),
    async stop() {
      await request('shutdown');
      send({ method: 'exit' });
    },
  };
}
