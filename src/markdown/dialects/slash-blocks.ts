/** The blocks of PyMdown Extensions: `/// note | Title`, with indented options, closed by `///`. */
import { element } from '../tree/nodes.ts';
import { CONTENT_TAB } from './indented-blocks.ts';
import { plainLabel } from './labels.ts';
import { type Meaning, NOTHING } from './masks.ts';
import { leftOut } from './notes.ts';
import { type Scanner, type SyntaxRule, writtenFor } from './scanner.ts';

const SLASHES = '///';
const HEAD = /^\/{3,} *(?<type>[\w-]+)(?: *\| *(?<argument>.*)|$)/;
const OPTION = /^[ \t>]*(\w+): *['"]?([\w-]+)/gm;
const CLOSING_LINE = /^[ \t>]*(\/{3,}) *$/gm;
/** Outside MkDocs, `///` is more often a doc comment, so only these types are read there. */
const COMMON_TYPE = /^(?:note|info|tip|warning|danger|admonition|details|tab)$/;
/** The types whose argument is not a title, and whose content needs no box. */
const WRAPPER_TYPE = /^(?:html|define|fancylists|collapse-code)$/;

export const slashBlock: SyntaxRule = {
  pattern: /(?<![^\s>])\/{3,}/,
  hint: /\/\/\//,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, slashes) {
    if (!scanner.startsLine(slashes.start)) return slashes.end;
    if (scanner.endsLine(slashes.end)) {
      if (scanner.opened.has(SLASHES)) scanner.hideClosingFence(slashes);
      return slashes.end;
    }

    const lineSpan = scanner.restOfLine(slashes.start);
    const line = scanner.textOf(lineSpan).trimEnd();
    const { type, argument = '' } = HEAD.exec(line)?.groups ?? {};
    if (type === undefined || !isBlock(scanner, type, scanner.textOf(slashes))) return slashes.end;

    const optionLines = scanner.indentedLines(slashes.start, lineSpan.end);
    const options = readOptions(optionLines ? scanner.textOf(optionLines) : '');
    if (optionLines && options.size > 0) scanner.hideBlock(optionLines, NOTHING);

    // A title stays unmasked, so that the parser reads the Markdown in it.
    const meaning = meaningOfBlock(type, argument, options);
    const titleLength = meaning.titleEnd === undefined ? 0 : argument.length;
    const head = { start: slashes.start, end: slashes.start + line.length - titleLength };
    if (head.end - head.start <= SLASHES.length + 1) return slashes.end;
    scanner.hideBlock(head, meaning);
    scanner.opened.add(SLASHES);
    return head.end;
  },
};

function isBlock(scanner: Scanner, type: string, fence: string): boolean {
  const isClosed = scanner.capturesOf(CLOSING_LINE).has(fence);
  return isClosed && (writtenFor('mkdocs')(scanner) || COMMON_TYPE.test(type));
}

/** Reads the options whose value is one word. The others only style the block. */
function readOptions(lines: string): Map<string, string> {
  const options = new Map<string, string>();
  for (const [, name = '', value = ''] of lines.matchAll(OPTION)) options.set(name, value);
  if (/^[ \t>]*attrs:/m.test(lines)) options.set('attrs', '');
  return options;
}

function meaningOfBlock(
  type: string,
  argument: string,
  options: ReadonlyMap<string, string>,
): Extract<Meaning, { kind: 'open' }> {
  const flag = (name: string): true | undefined =>
    options.get(name)?.toLowerCase() === 'true' || undefined;
  const open = (name: string, values: Record<string, unknown>) =>
    ({
      kind: 'open',
      name,
      closer: SLASHES,
      attributes: element(name, values).attributes,
    }) as const;

  if (type === 'tab') {
    return open(CONTENT_TAB, {
      label: plainLabel(argument),
      default: flag('select'),
      new: flag('new'),
    });
  }
  if (type.endsWith('caption')) return open('div', { class: 'caption' });
  if (WRAPPER_TYPE.test(type)) {
    return { ...open('.Fragment', {}), note: leftOut('block', `/// ${type}`) };
  }
  if (type === 'details') return { ...open('.Details', { open: flag('open') }), titleEnd: '' };

  const asideType = type === 'admonition' ? (options.get('type') ?? 'note') : type;
  return { ...open('.Aside', { type: asideType }), titleEnd: '' };
}
