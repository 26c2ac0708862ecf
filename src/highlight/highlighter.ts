import type { Html } from '../model/html.ts';
import type { Languages } from '../model/languages.ts';
import type { Decoration } from './decoration.ts';
import { writeHtml } from './html.ts';
import { plainTokens, type Tokenizer } from './tokenizer.ts';

export type { Decoration } from './decoration.ts';

export interface Highlighter {
  /** Readies the grammars of these fence labels or language ids. A label that has none stays plain text. */
  load(labels: Iterable<string>): Promise<void>;
  /** The content of a `<code>` element. The language must have been loaded. */
  inline(code: string, language: string | undefined, decorations?: readonly Decoration[]): Html;
}

export function createHighlighter(languages: Languages): Highlighter {
  const loading = new Map<string, Promise<void>>();
  const tokenizers = new Map<string, Tokenizer>();
  const canonical = (label: string): string => languages.named(label)?.id ?? label.toLowerCase();

  async function loadOne(name: string): Promise<void> {
    const { loadTokenizer } = await import('./grammars.ts');
    const adapter = languages.named(name);
    tokenizers.set(
      name,
      (await loadTokenizer(adapter?.grammar ?? name, adapter ? 'heavy' : 'light')) ?? plainTokens,
    );
  }

  return {
    async load(labels) {
      for (const label of labels) {
        const name = canonical(label);
        if (tokenizers.has(name)) continue;
        if (!loading.has(name)) loading.set(name, loadOne(name));
        await loading.get(name);
      }
    },
    inline(code, language, decorations = []) {
      const tokenize = language ? tokenizers.get(canonical(language)) : plainTokens;
      if (!tokenize) {
        throw new Error(`The highlighter was used for \`${language}\` before \`load\`.`);
      }
      return writeHtml(code, tokenize(code), decorations);
    },
  };
}
