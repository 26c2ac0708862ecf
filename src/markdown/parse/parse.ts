import type { Root } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import type { Problem } from '../../model/diagnostic.ts';
import { anyOf } from '../../model/pattern.ts';
import { lineStarts } from '../../model/source.ts';
import { proseOf } from '../dialects/code-ranges.ts';
import { applyPatches, literal, Masks, type Patch, withoutReserved } from '../dialects/masks.ts';
import { DIALECT_SIGNS, maskDialects } from '../dialects/scan.ts';
import { VOID_ELEMENTS } from '../tree/html-elements.ts';
import { crowdedParagraph, deepContainers, deepScript, mayPassLimits, tooDeep } from './nesting.ts';

export interface Parsed {
  root: Root;
  masks: Masks;
  problems: Problem[];
}

const OPTIONS = { features: { frontmatter: false, headingAttributes: true } };
const REMEDY = 'Mend it, or write `\\<` and `\\{` for those characters as text.';
const MOST_REPAIRS = 50;
/** Each repair parses the text again, and the parser is slow on many faulty expressions. */
const REPAIR_BUDGET = 2 * 1024 * 1024;

/** What shows that a `.md` file was written for Docusaurus, which reads every page as MDX. */
const MDX_SIGNS = anyOf(
  'm',
  /^import (?:[\w$*, ]|\{[^{}]{0,1000}\}){1,200} from ["']/,
  /^export const \w+ =/,
  /^ {0,3}<(?:Tabs|Steps|FileTree|CardGrid|Aside|Admonition)[\s>]/,
  /^ {0,3}(?:\S.* )?(?:style=\{\{|(?:src|href)=\{\w+\()/,
  /^\{\/\*/,
);

/** Parses the text from `start` on. It never throws: MDX that does not parse is repaired, or else read as Markdown. */
export function parse(text: string, start: number, format: 'md' | 'mdx', trusted: boolean): Parsed {
  const source = withoutReserved(
    start > 0 ? `${' '.repeat(start - 1)}\n${text.slice(start)}` : text,
  );
  const masks = new Masks(source);
  const problems: Problem[] = [];
  const refuse = (problem: Problem): Parsed => ({
    root: { type: 'root', children: [] },
    masks,
    problems: [problem],
  });
  const maybeMdx = trusted && (format === 'mdx' || MDX_SIGNS.test(source));
  if (!maybeMdx && !DIALECT_SIGNS.test(source) && !mayPassLimits(source)) {
    return { root: markdownToMdast(source, OPTIONS), masks, problems };
  }

  const prose = proseOf(source, format === 'mdx');
  const deep = deepContainers(prose.text);
  const excess = deep === undefined ? crowdedParagraph(prose.text) : tooDeep(deep);
  if (excess) return refuse(excess);
  if (maybeMdx && (format === 'mdx' || MDX_SIGNS.test(prose.text))) {
    const patches = maskDialects(source, prose, masks, { mdx: true, trusted });
    const deepCode = deepScript(applyPatches(prose.text, patches));
    if (deepCode !== undefined) return refuse(tooDeep(deepCode));
    // A `.md` file never promised to be MDX.
    const root = parseMdx(applyPatches(source, patches), masks, format === 'mdx' ? problems : []);
    if (root) return { root, masks, problems };
  }
  const masked = applyPatches(source, maskDialects(source, prose, masks, { mdx: false, trusted }));
  return { root: markdownToMdast(masked, OPTIONS), masks, problems };
}

function parseMdx(text: string, masks: Masks, problems: Problem[]): Root | undefined {
  // Sätteri aborts the process on an `export` that ends the text with a backslash.
  let masked = text.endsWith('\\') ? `${text}\n` : text;
  const cost = text.length + text.split('{').length ** 2 / 4;
  for (let repairs = 0; repairs <= MOST_REPAIRS && repairs * cost < REPAIR_BUDGET; repairs++) {
    try {
      return mdxToMdast(masked, OPTIONS);
    } catch (error) {
      const { offset, reason } = readError((error as Error).message, masked);
      const repair = repairAt(masked, offset, reason, masks);
      const at = repair?.patch.start ?? offset;
      const message = `This is not valid MDX: ${withoutReserved(masks.reveal(reason))}. ${REMEDY}`;
      if (!repair?.harmless) {
        problems.push({ code: 'syntax', span: { start: at, end: at + 1 }, message });
      }
      if (!repair) return undefined;
      masked = applyPatches(masked, [repair.patch]);
    }
  }
  return undefined;
}

function readError(message: string, text: string): { offset: number; reason: string } {
  const [, line = '1', column = '1', reason = message] = /^(\d+):(\d+): (.*)$/s.exec(message) ?? [];
  let offset = lineStarts(text)[Number(line) - 1] ?? text.length;
  for (let count = 1; count < Number(column) && offset < text.length; count++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  const plain = reason.replace(/ \((?:note: .*|\d+:\d+|mdx[\w-]*:[\w-]+)\)| with oxc/g, '');
  return { offset, reason: plain.charAt(0).toLowerCase() + plain.slice(1) };
}

/** Hides what is at fault from the parser: a tag becomes raw HTML, which need not be balanced, and a sign becomes text. */
function repairAt(
  text: string,
  offset: number,
  reason: string,
  masks: Masks,
): { patch: Patch; harmless?: boolean } | undefined {
  const asHtml = (start: number): { patch: Patch; harmless: boolean } | undefined => {
    const [tag, name = ''] =
      /^<\/?([A-Za-z][\w.-]*)(?:\s[^<>]*)?>/.exec(text.slice(start, start + 2000)) ?? [];
    if (tag === undefined) return undefined;
    const patch = masks.hide({
      span: { start, end: start + tag.length },
      meaning: { kind: 'html' },
      block: false,
    });
    return { patch, harmless: VOID_ELEMENTS.has(name) };
  };
  if (/\b(?:import|export|esm)\b/i.test(reason.split(':', 1).join(''))) {
    const start =
      Math.max(text.lastIndexOf('\nimport', offset), text.lastIndexOf('\nexport', offset)) + 1;
    const end = text.indexOf('\n\n', start);
    return { patch: { start, text: ' '.repeat((end < 0 ? text.length : end) - start) } };
  }
  const unclosed = /expected (?:corresponding|a) closing tag for `<([^>`]+)>`/.exec(reason)?.[1];
  const opener = unclosed === undefined ? -1 : text.lastIndexOf(`<${unclosed}`, offset);
  const [brace, angle] = [text.lastIndexOf('{', offset), text.lastIndexOf('<', offset)];
  const start =
    opener >= 0 ? opener : /expression/.test(reason) && brace >= 0 ? brace : Math.max(brace, angle);
  if (start < 0) return undefined;
  const patch = literal(text.charAt(start), start);
  return asHtml(start) ?? (patch && { patch });
}
