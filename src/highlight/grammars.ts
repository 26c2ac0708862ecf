/** Loads TextMate grammars into Shiki, and makes a tokenizer for each. */
import { createShikiPrimitive, type LanguageRegistration } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { bundledLanguagesInfo } from 'shiki/langs';
import type { Grammar } from '../model/adapter.ts';
import { classOfColour, THEME } from './theme.ts';
import { createTokenizer, type Tokenizer } from './tokenizer.ts';

/**
 * This engine is faster than Shiki's WebAssembly one: see tools/highlight-engines.ts. `forgiving`
 * makes it skip a pattern that JavaScript cannot run, instead of throwing.
 */
const ENGINE = createJavaScriptRegexEngine({ forgiving: true });

/** The labels that Pygments, Rouge and highlight.js have for Shiki's languages. */
const OTHER_LABELS = new Map([
  ['pycon', 'python'],
  ['python3', 'python'],
  ['py3', 'python'],
  ['ipython', 'python'],
  ['golang', 'go'],
  ['cuda', 'cpp'],
  ['cxx', 'cpp'],
  ['shell-session', 'shellsession'],
  ['sh-session', 'shellsession'],
  ['patch', 'diff'],
  ['cfg', 'ini'],
  ['svg', 'xml'],
]);

const bundledTokenizers = new Map<string, Promise<Tokenizer>>();

/**
 * Gives each language a Shiki instance of its own. In a shared one, a grammar embeds and injects
 * into whichever others are loaded, so one page's colours would depend on the rest of the site.
 */
function tokenizerFor(name: string, grammars: LanguageRegistration[]): Tokenizer {
  // Shiki writes rule ids into the grammars, and its bundled ones share those that they embed.
  const langs = structuredClone(grammars);
  const shiki = createShikiPrimitive({ engine: ENGINE, langs, themes: [THEME], warnings: false });
  const { colorMap } = shiki.setTheme(THEME.name);
  return createTokenizer(shiki.getLanguage(name), Array.from(colorMap, classOfColour));
}

function loadBundled(label: string): Promise<Tokenizer> | undefined {
  const name = OTHER_LABELS.get(label) ?? label;
  const bundled = bundledLanguagesInfo.find(
    ({ id, aliases }) => id === name || aliases?.includes(name),
  );
  if (!bundled) return undefined;

  let tokenizer = bundledTokenizers.get(bundled.id);
  if (!tokenizer) {
    tokenizer = bundled.import().then((module) => tokenizerFor(bundled.id, module.default));
    bundledTokenizers.set(bundled.id, tokenizer);
  }
  return tokenizer;
}

/**
 * Takes an adapter's own grammar, or the id or alias of one that Shiki bundles. Returns undefined
 * for any other name.
 */
export async function loadTokenizer(grammar: string | Grammar): Promise<Tokenizer | undefined> {
  if (typeof grammar === 'string') return loadBundled(grammar);
  const registration = { repository: {}, ...grammar } as LanguageRegistration;
  return tokenizerFor(grammar.name, [registration]);
}
