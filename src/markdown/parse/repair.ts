/**
 * Parses MDX that may have syntax errors.
 *
 * Sätteri stops at the first error and returns no tree, so one stray `<` or `{` would cost the
 * whole page. Instead, the loop here reports the error, masks what caused it, and parses again. A
 * tag that is not valid JSX becomes raw HTML, which need not be balanced, and any other `<` or `{`
 * becomes text. The cause is worked out from the wording of Sätteri's message: see satteri.ts.
 */
import type { Root } from 'mdast';
import type { Problem } from '../../model/diagnostic.ts';
import {
  applyPatches,
  literalMask,
  type Masks,
  overwrite,
  type Patch,
  withoutReserved,
} from '../dialects/masks.ts';
import { VOID_ELEMENTS } from '../tree/html-elements.ts';
import { findRunawayBrace } from './runaway-brace.ts';
import { type MdxError, parseMdx } from './satteri.ts';

interface Repair {
  patch: Patch;
  /** Set for a tag such as `<br>`, which Docusaurus accepts. It is not reported. */
  isHarmless?: boolean;
}

const MAX_REPAIRS = 50;
/** Each repair parses the whole text again. This limits the sum of `parseCost` over all of them. */
const REPAIR_BUDGET = 2 * 1024 * 1024;

const HTML_TAG = /^<\/?([A-Za-z][\w.-]*)(?:\s[^<>]*)?>/;
const MAX_TAG_LENGTH = 2000;

/** Returns no `root` if an error cannot be repaired, or if there are too many errors. */
export function parseMdxWithRepairs(
  text: string,
  masks: Masks,
): { root?: Root; problems: Problem[] } {
  const problems: Problem[] = [];
  const cost = parseCost(text);
  let repaired = text;

  for (let repairs = 0; repairs <= MAX_REPAIRS && repairs * cost < REPAIR_BUDGET; repairs++) {
    const result = parseUnlessRunaway(repaired);
    if ('root' in result) return { root: result.root, problems };

    const { error } = result;
    const repair = findRepair(repaired, error, masks);
    if (!repair?.isHarmless) {
      problems.push(syntaxProblem(error, repair?.patch.start ?? error.offset, masks));
    }
    if (!repair) break;
    repaired = applyPatches(repaired, [repair.patch]);
  }
  return { problems };
}

function parseUnlessRunaway(text: string): ReturnType<typeof parseMdx> {
  const offset = findRunawayBrace(text);
  if (offset === undefined) return parseMdx(text);
  const reason = 'this `{` is followed by tags that are never closed';
  const kind = { unclosedTag: undefined, inExpression: true, inStatement: false };
  return { error: { offset, reason, ...kind } };
}

/** Estimates the cost of one parse, which is quadratic in the number of invalid expressions. */
function parseCost(text: string): number {
  const expressions = text.split('{').length;
  return text.length + expressions ** 2 / 4;
}

function syntaxProblem({ reason }: MdxError, offset: number, masks: Masks): Problem {
  // Sätteri may quote a part of a mask, which cannot be revealed.
  const readableReason = withoutReserved(masks.reveal(reason));
  const message =
    `This is not valid MDX: ${readableReason}. ` +
    'Mend it, or write `\\<` and `\\{` for those characters as text.';
  return { code: 'syntax', span: { start: offset, end: offset + 1 }, message };
}

function findRepair(text: string, error: MdxError, masks: Masks): Repair | undefined {
  if (error.inStatement) return { patch: eraseStatement(text, error.offset) };

  const start = findCause(text, error);
  if (start < 0) return undefined;

  const asHtml = maskAsHtml(text, start, masks);
  if (asHtml) return asHtml;
  const patch = literalMask(text.charAt(start), start);
  return patch && { patch };
}

/** Blanks the `import` or `export` before an offset, up to the next blank line. */
function eraseStatement(text: string, offset: number): Patch {
  const lastImport = text.lastIndexOf('\nimport', offset);
  const lastExport = text.lastIndexOf('\nexport', offset);
  const start = Math.max(lastImport, lastExport) + 1;
  const blankLine = text.indexOf('\n\n', start);
  return overwrite({ start, end: blankLine < 0 ? text.length : blankLine });
}

/** Returns the offset of the `<` or `{` that led to an error, or -1 if there is none before it. */
function findCause(text: string, { offset, unclosedTag, inExpression }: MdxError): number {
  if (unclosedTag !== undefined) {
    const opener = text.lastIndexOf(`<${unclosedTag}`, offset);
    if (opener >= 0) return opener;
  }
  const brace = text.lastIndexOf('{', offset);
  if (inExpression && brace >= 0) return brace;
  return Math.max(brace, text.lastIndexOf('<', offset));
}

/** Returns undefined if no HTML tag starts at the offset. */
function maskAsHtml(text: string, start: number, masks: Masks): Repair | undefined {
  const match = HTML_TAG.exec(text.slice(start, start + MAX_TAG_LENGTH));
  if (!match) return undefined;

  const [tag, name = ''] = match;
  const patch = masks.hide({ start, end: start + tag.length }, { kind: 'html' }, 'inline');
  return { patch, isHarmless: VOID_ELEMENTS.has(name) };
}
