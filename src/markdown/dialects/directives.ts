/**
 * The container directives of Docusaurus, Starlight and VitePress: `:::note`, `::: note`,
 * `:::note Title` and `:::note[Title]{key=value}`, each closed by `:::`. Also their relatives: the
 * text directive `:badge[Beta]`, and the fenced blocks of mdbook-admonish.
 */
import type { Span } from '../../model/source.ts';
import { element, emptyElement } from '../tree/nodes.ts';
import { readArguments } from './arguments.ts';
import { COLONS, overwrite } from './masks.ts';
import { headingMarksBefore, isModuleDirective, maskApiDirective } from './mkdocstrings.ts';
import { shownAsText } from './notes.ts';
import type { Scanner, SyntaxRule } from './scanner.ts';

/** The type, also in Pandoc's form `{.note}`, and the `[` that may start a title. */
const TYPE = /^ {0,4}\{?\.?([a-z][\w-]+)\}?(?:(\[)|(?=[\s{]|$))/i;
const TRAILING_OPTIONS = /\{[^{}]+\}$/;
/** The options of VitePress's containers that have no value. */
const FLAGS = new Set(['open', 'no-title']);
const ADMONISH_OPENER = /^(?<fence>[`~]{3})[`~]*\s*admonish(?<options>.*)/;

export const colonDirective: SyntaxRule = {
  pattern: /:{3,}/,
  hint: /:::/,
  mask(scanner, colons) {
    const startsLine = scanner.startsLine(colons.start);
    if (!startsLine && headingMarksBefore(scanner, colons.start) === 0) return colons.end;

    const restOfLine = scanner.textOf(scanner.restOfLine(colons.end)).trimEnd();
    if (isModuleDirective(scanner, restOfLine)) {
      const line = { start: colons.start, end: colons.end + restOfLine.length };
      return maskApiDirective(scanner, line, restOfLine.trim());
    }
    if (!startsLine) return colons.end;
    if (restOfLine !== '') return maskOpener(scanner, colons, restOfLine);

    scanner.hideClosingFence(colons);
    return colons.end;
  },
};

/** The title stays unmasked, so that the parser reads the Markdown in it. */
function maskOpener(scanner: Scanner, colons: Span, restOfLine: string): number {
  const match = TYPE.exec(restOfLine);
  if (!match) {
    scanner.keepAsText(colons, shownAsText('directive', COLONS + restOfLine));
    return colons.end;
  }

  const [head, type = '', bracket] = match;
  const options = TRAILING_OPTIONS.exec(restOfLine.slice(head.length))?.[0] ?? '';
  const { named, positional } = readArguments(options.slice(1, -1));
  const flags = positional.filter((name) => FLAGS.has(name)).map((name) => ({ name, value: true }));
  const opener = { start: colons.start, end: colons.end + head.length };
  scanner.hideBlock(opener, {
    kind: 'open',
    name: '.Directive',
    closer: COLONS,
    attributes: [{ name: 'type', value: type.toLowerCase() }, ...named, ...flags],
    titleEnd: bracket ? ']' : '',
  });

  if (options) {
    const end = colons.end + restOfLine.length;
    scanner.patches.push(overwrite({ start: end - options.length, end }));
  }
  return opener.end;
}

/** `:badge[Beta]{variant=tip}`, which a Starlight plugin reads in headings. */
export const badgeDirective: SyntaxRule = {
  pattern:
    /(?<![\w:]):badge\[(?<badgeText>[^[\]\n]{1,200})\](?:\{(?<badgeOptions>[^{}\n]{0,200})\})?/,
  hint: /:badge\[/,
  mask(scanner, span, { badgeText = '', badgeOptions = '' }) {
    const textStart = span.start + ':badge['.length;
    const value = scanner.textOf({ start: textStart, end: textStart + badgeText.length });
    const attributes = [{ name: 'text', value }, ...readArguments(badgeOptions).named];
    scanner.replace(span, emptyElement('.Badge', attributes, span));
    return span.end;
  },
};

/** A leaf directive, such as `::video[Title]{id=1}`, which only a site's own plugin can read. */
export const otherDirective: SyntaxRule = {
  pattern:
    /(?<!\S)::(?<leafName>[a-z][\w-]{0,40})(?=[[{])(?:\[(?<leafText>[^[\]\n]{0,200})\])?(?:\{(?<leafOptions>[^{}\n]{0,500})\})?/,
  hint: /::[a-z][\w-]{0,40}[[{]/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span, { leafName = '', leafText, leafOptions = '' }) {
    if (!scanner.isAlone(span)) return span.start + '::'.length;

    const { named, positional } = readArguments(leafOptions);
    const id =
      named.find(({ name }) => name === 'id' || name === 'v')?.value ??
      positional[0]?.replace(/^#/, '');
    if (leafName === 'youtube' && id !== undefined) {
      scanner.replace(span, element('.YouTube', { videoId: id, title: leafText }, [], span));
    } else {
      scanner.keepAsText(span, shownAsText('directive', `::${leafName}`));
    }
    return span.end;
  },
};

/** Masks the fence lines of blocks such as ```` ```admonish tip title="Title" ````. */
export function maskAdmonishFences(scanner: Scanner, fences: readonly Span[]): void {
  for (const span of fences) {
    const { fence, options = '' } = ADMONISH_OPENER.exec(scanner.textOf(span))?.groups ?? {};
    if (fence === undefined) {
      scanner.hideClosingFence(span);
      continue;
    }
    const { named, positional } = readArguments(options);
    const attributes = [{ name: 'type', value: positional[0] ?? 'note' }, ...named];
    const isCollapsible = named.some(
      ({ name, value }) => name === 'collapsible' && value === 'true',
    );
    const name = isCollapsible ? '.CollapsibleAside' : '.Aside';
    scanner.hideBlock(span, { kind: 'open', name, closer: fence, attributes });
  }
}
