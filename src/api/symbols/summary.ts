import type { LanguageAdapter } from '../../model/adapter.ts';

/** A code span in brackets, words in brackets, or a code span. Brackets that make a link or an index are none of these. */
const CANDIDATE =
  /(?<![\w\\\]`])\[(?:`([^`]{1,300})`|([^[\]`]{1,300}))\](?![[(])|(?<!`)(`{1,3})([^`]{1,1000})\3(?!`)/g;

/** In `[.Name]` the dots only say where to look, and what follows a space is the text to show. */
export function bracketParts(text: string): { name: string; words?: string } {
  const [, name = text, words] = /^\.*(\S+)(?:\s+(.+))?$/s.exec(text) ?? [];
  return { name, words };
}

/** A summary as Markdown that reads well where its references cannot be followed: they become plain code or words. */
export function portableSummary(summary: string, adapter: LanguageAdapter | undefined): string {
  if (!summary.includes('[') && !summary.includes('``')) return summary;
  return summary.replace(
    CANDIDATE,
    (whole, explicit?: string, bracketed?: string, ticks?: string, code?: string) => {
      if (explicit !== undefined) return `\`${explicit}\``;
      if (bracketed === undefined) return ticks === '``' ? `\`${code}\`` : whole;
      if (
        !bracketed.startsWith('.') ||
        adapter?.docReference?.('brackets', bracketed) === undefined
      ) {
        return whole;
      }
      const { name, words } = bracketParts(bracketed);
      return words ?? `\`${name}\``;
    },
  );
}
