/** Rewrites a symbol's summary for places that cannot link its references, such as `api.json`. */
import type { LanguageAdapter } from '../../model/adapter.ts';
import { withoutRoles } from './roles.ts';

/** Code or words in brackets, unless the brackets make a link, `[a](b)`, or an index, `a[b]`. */
const BRACKETS = /(?<![\w\\\]`])\[(?:`([^`]{1,300})`|([^[\]`]{1,300}))\](?![[(])/.source;
/** `\3` is the opening backticks: the first group after the two of `BRACKETS`. */
const CODE_SPAN = '(?<!`)(`{1,3})([^`]{1,1000})\\3(?!`)';
const POSSIBLE_REFERENCE = new RegExp(`${BRACKETS}|${CODE_SPAN}`, 'g');

/**
 * Splits the inside of `[.Name some words]` into the name and the text to show for it. Leading
 * dots only say where to look the name up, and are dropped.
 */
export function bracketParts(text: string): { name: string; words?: string } {
  const [, name = text, words] = /^\.*(\S+)(?:\s+(.+))?$/s.exec(text) ?? [];
  return { name, words };
}

/** Returns the summary's Markdown with each reference turned into plain code or words. */
export function portableSummary(written: string, adapter: LanguageAdapter | undefined): string {
  const summary = withoutRoles(written);
  if (!summary.includes('[') && !summary.includes('``')) return summary;
  return summary.replace(
    POSSIBLE_REFERENCE,
    (whole, bracketedCode?: string, bracketedText?: string, ticks?: string, code?: string) => {
      if (bracketedCode !== undefined) return `\`${bracketedCode}\``;
      if (bracketedText !== undefined) return withoutBrackets(bracketedText, adapter) ?? whole;
      return ticks === '``' ? `\`${code}\`` : whole;
    },
  );
}

/** Returns undefined if the text in brackets is not a reference in this language. */
function withoutBrackets(text: string, adapter: LanguageAdapter | undefined): string | undefined {
  if (!text.startsWith('.')) return undefined;
  if (adapter?.docReference?.('brackets', text) === undefined) return undefined;
  const { name, words } = bracketParts(text);
  return words ?? `\`${name}\``;
}
