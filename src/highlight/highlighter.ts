/**
 * The way into this folder. A highlighter tokenizes code with a TextMate grammar, and writes the
 * tokens as HTML with links and marks laid over them.
 */
import type { Html } from '../model/html.ts';
import type { Languages } from '../model/languages.ts';
import type { Decoration } from './decoration.ts';
import { writeHtml } from './html.ts';
import { plainTokens, type Tokenizer } from './tokenizer.ts';

export type { Decoration } from './decoration.ts';

export interface Highlighter {
  /** Loads the grammars of these fence labels or language ids. Code without one stays plain. */
  load(labels: Iterable<string>): Promise<void>;
  /** Returns the content of a `<code>` element. Throws if the language has not been loaded. */
  inline(code: string, language: string | undefined, decorations?: readonly Decoration[]): Html;
}

export function createHighlighter(languages: Languages): Highlighter {
  const loading = new Map<string, Promise<void>>();
  const tokenizers = new Map<string, Tokenizer>();

  function languageId(label: string): string {
    return languages.named(label)?.id ?? label.toLowerCase();
  }

  async function loadLanguage(id: string): Promise<void> {
    // Shiki is slow to import, so that waits until some code needs a grammar.
    const { loadTokenizer } = await import('./grammars.ts');
    const grammar = languages.named(id)?.grammar ?? id;
    const tokenizer = await loadTokenizer(grammar);
    tokenizers.set(id, tokenizer ?? plainTokens);
  }

  return {
    async load(labels) {
      for (const label of labels) {
        const id = languageId(label);
        if (tokenizers.has(id)) continue;
        if (!loading.has(id)) loading.set(id, loadLanguage(id));
        await loading.get(id);
      }
    },
    inline(code, language, decorations = []) {
      const tokenize = language ? tokenizers.get(languageId(language)) : plainTokens;
      if (!tokenize) {
        throw new Error(`The highlighter was used for \`${language}\` before \`load\`.`);
      }
      return writeHtml(code, tokenize(code), decorations);
    },
  };
}
