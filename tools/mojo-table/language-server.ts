/** A minimal client for Mojo's language server, which asks for completions and hover text. */
import { pathToFileURL } from 'node:url';
import { connect, type Connection, ERROR, type Finding, WARNING } from './connection.ts';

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

interface Answers {
  /** The result for each snippet, with the index of its last line. */
  results: { result: unknown; line: number }[];
  findings: Finding[];
}

type CompletionList = { items?: CompletionItem[] } | null;
type HoverResult = { contents: { value: string } } | null;

/** Starts the server. The documents that it is sent appear to lie in `folder`. */
export async function startLanguageServer(folder: string): Promise<LanguageServer> {
  const connection = await connect('mojo-lsp-server');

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
  const findings = await connection.open(uri, `${snippets.join('\n')}\n`);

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
