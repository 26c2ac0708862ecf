/**
 * The container directives of Docusaurus, Starlight and VitePress: `:::note`, `::: note`,
 * `:::note Title` and `:::note[Title]{key=value}`, each closed by `:::`.
 */
import type { Span } from '../../model/source.ts';
import { readArguments } from './arguments.ts';
import { COLONS, colonsMask, MIN_BLOCK_MASK_LENGTH, overwrite } from './masks.ts';
import type { Scanner, SyntaxRule } from './scanner.ts';

const LINE_END = /$/gm;
/** The type, also in Pandoc's form `{.note}`, and the `[` that may start a title. */
const TYPE = /^ ?\{?\.?([a-z][\w-]+)\}?(?:(\[)|(?=[\s{]|$))/i;
const TRAILING_OPTIONS = /\{[^{}]+\}$/;

export const colonDirective: SyntaxRule = {
  pattern: /:{3,}/,
  hint: /:::/,
  mask(scanner, colons) {
    if (!scanner.startsLine(colons.start)) return colons.end;

    const lineEnd = scanner.findNext(LINE_END, colons.end)?.start;
    const restOfLine = scanner.source.slice(colons.end, lineEnd).trimEnd();
    if (restOfLine !== '') return maskOpener(scanner, colons, restOfLine);

    maskCloser(scanner, colons);
    return colons.end;
  },
};

/** The title stays unmasked, so that the parser reads the Markdown in it. */
function maskOpener(scanner: Scanner, colons: Span, restOfLine: string): number {
  const match = TYPE.exec(restOfLine);
  if (!match) return colons.end;

  const [head, type = '', bracket] = match;
  const options = TRAILING_OPTIONS.exec(restOfLine.slice(head.length))?.[0] ?? '';
  const { named } = readArguments(options.slice(1, -1));
  const opener = { start: colons.start, end: colons.end + head.length };
  scanner.hideBlock(opener, {
    kind: 'open',
    name: '.Directive',
    closer: COLONS,
    attributes: [{ name: 'type', value: type.toLowerCase() }, ...named],
    title: bracket ? 'bracketed' : 'plain',
  });

  if (options) {
    const end = colons.end + restOfLine.length;
    scanner.patches.push(overwrite({ start: end - options.length, end }));
  }
  return opener.end;
}

function maskCloser(scanner: Scanner, colons: Span): void {
  if (colons.end - colons.start < MIN_BLOCK_MASK_LENGTH) {
    scanner.patches.push(colonsMask(colons.start));
  } else {
    scanner.hideBlock(colons, { kind: 'close', closer: COLONS });
  }
}
