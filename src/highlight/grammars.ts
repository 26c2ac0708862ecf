import { createShikiPrimitive, type LanguageRegistration, type RegexEngine } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { bundledLanguagesInfo } from 'shiki/langs';
import type { Grammar } from '../model/adapter.ts';
import { createWalkingEngine } from './engine.ts';
import { classOfColour, THEME } from './theme.ts';
import { createTokenizer, type Tokenizer } from './tokenizer.ts';

/** The walking engine is the faster on much code, and the slower to start. */
const ENGINES = {
  heavy: createWalkingEngine(),
  light: createJavaScriptRegexEngine({ forgiving: true }),
};

const bundledTokenizers = new Map<string, Promise<Tokenizer>>();

/**
 * Each language has a Shiki instance to itself. In a shared one, grammars embed and inject into whichever others
 * happen to be loaded, so that one page's colours would depend on the rest of the site.
 */
function tokenizerFor(name: string, langs: LanguageRegistration[], engine: RegexEngine): Tokenizer {
  // Shiki writes rule ids into the grammars that it is given, and Shiki's own grammars share the ones that they embed.
  const shiki = createShikiPrimitive({
    engine,
    langs: structuredClone(langs),
    themes: [THEME],
    warnings: false,
  });
  const { colorMap } = shiki.setTheme(THEME.name);
  return createTokenizer(shiki.getLanguage(name), Array.from(colorMap, classOfColour));
}

/** For a grammar of an adapter's own, or the id or alias of one of Shiki's. Undefined for any other name. */
export async function loadTokenizer(
  grammar: string | Grammar,
  use: keyof typeof ENGINES,
): Promise<Tokenizer | undefined> {
  if (typeof grammar !== 'string') {
    return tokenizerFor(
      grammar.name,
      [{ repository: {}, ...grammar } as LanguageRegistration],
      ENGINES[use],
    );
  }
  const bundled = bundledLanguagesInfo.find(
    ({ id, aliases }) => id === grammar || aliases?.includes(grammar),
  );
  if (!bundled) return undefined;
  const key = `${use} ${bundled.id}`;
  const tokenizer =
    bundledTokenizers.get(key) ??
    bundled.import().then((module) => tokenizerFor(bundled.id, module.default, ENGINES[use]));
  bundledTokenizers.set(key, tokenizer);
  return tokenizer;
}
