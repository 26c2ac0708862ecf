/** Parses JavaScript, TypeScript and JSON with Oxc, which is loaded on first use. */
import type * as Parser from 'rolldown/parseAst';
import type { ESTree } from 'rolldown/utils';
import { LIMITS } from '../../model/limits.ts';
import type { SourceFile } from '../../model/source.ts';
import { lazy } from '../../system/lazy-require.ts';
import type { Notes } from '../config/notes.ts';
import { startOf } from '../config/value.ts';

const parser = lazy<typeof Parser>('rolldown/parseAst');

/** A token that can nest the rest of an expression or a statement one level deeper. */
const NESTING_TOKEN =
  /[()[\]{}<>!~+\-*/%&|^?:=.`]|\b(?:new|await|void|typeof|delete|yield|else|do|as|keyof)\b/g;
/** `if (a) b; else …` and `A<B, C<…` go on nesting after a semicolon or a comma. */
const NESTS_PAST_SEPARATORS = /\belse\b|\w<(?!\/)/g;
/** The native parser's stack holds more levels than this, and overflowing it ends the process. */
const MAX_CHAIN = 8 * LIMITS.nesting;

/** Returns undefined, and gives a note, if the script does not parse. */
export function parseScript(source: SourceFile, notes: Notes): ESTree.Program | undefined {
  if (mayNestTooDeeply(source.text)) {
    notes.addUnreadable(startOf(source), 'its code nests too deeply');
    return undefined;
  }
  try {
    const lang = /\.[cm]?ts$/.test(source.path) ? 'ts' : 'tsx';
    return parser().parseAst(source.text, { lang, preserveParens: false });
  } catch (thrown) {
    const { pos: start = 0 } = thrown as { pos?: number };
    notes.addUnreadable({ source, span: { start, end: start + 1 } }, 'it has a syntax error');
    return undefined;
  }
}

/** Estimates the depth of the syntax tree: open brackets, and operators since the last separator. */
function mayNestTooDeeply(text: string): boolean {
  if ((text.match(NESTS_PAST_SEPARATORS)?.length ?? 0) > MAX_CHAIN) return true;
  let brackets = 0;
  for (const part of text.split(/[,;]/)) {
    const tokens = part.match(NESTING_TOKEN) ?? [];
    if (tokens.length > MAX_CHAIN) return true;
    for (const token of tokens) {
      if ('([{'.includes(token)) brackets += 1;
      else if (')]}'.includes(token) && brackets > 0) brackets -= 1;
      if (brackets > LIMITS.nesting) return true;
    }
  }
  return false;
}
