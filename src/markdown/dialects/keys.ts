import { element, type Node, text } from '../tree/nodes.ts';
import { type SyntaxRule, writtenFor } from './scanner.ts';

/** The keys whose label is not just their name with capitals. */
const LABELS_BY_KEY = new Map(
  Object.entries({
    control: 'Ctrl',
    command: 'Cmd',
    delete: 'Del',
    escape: 'Esc',
    'arrow-up': 'Up',
    'arrow-down': 'Down',
    'arrow-left': 'Left',
    'arrow-right': 'Right',
    plus: '+',
    minus: '-',
    equal: '=',
    comma: ',',
    period: '.',
    slash: '/',
    backslash: '\\',
    semicolon: ';',
    question: '?',
    grave: '`',
    'bracket-left': '[',
    'bracket-right': ']',
  }),
);

const KEY = /"([^"]+)"|[\w-]+/g;

/** The keys of PyMdown Extensions: `++ctrl+c++`, or `++"My key"++`. */
export const keyCombination: SyntaxRule = {
  pattern: /(?<![\w+])\+\+(?:(?:[\w-]{1,30}|"[^"\n]{1,40}")\+){1,8}\+(?!\w)/,
  hint: /\+\+/,
  appliesTo: writtenFor('mkdocs'),
  mask(scanner, span) {
    const children: Node[] = [];
    for (const [name, quoted] of scanner.textOf(span).matchAll(KEY)) {
      if (children.length > 0) children.push(text('+'));
      children.push(element('kbd', {}, [text(quoted ?? labelOf(name.toLowerCase()))]));
    }
    scanner.replace(span, element('span', { class: 'keys' }, children, span));
    return span.end;
  },
};

function labelOf(key: string): string {
  const words = key.replaceAll('-', ' ');
  return LABELS_BY_KEY.get(key) ?? words.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
