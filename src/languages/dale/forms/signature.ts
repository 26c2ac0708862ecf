import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import { asSymbol, elementsOf, type Form, isUnquote, spanOf } from './forms.ts';
import { read } from './reader.ts';

/**
 * The parts of a signature: forms of the source, literal words, and arrays, which are written in
 * parentheses. Parts that are undefined are left out.
 */
export type Outline = Form | string | undefined | Outline[];

type Piece = Span | string;

/** Lays out an outline on one line. In a macro's template, `(uq T)` is shown as `T`. */
export function signatureOf(text: string, outline: Outline): MappedText {
  const pieces: Piece[] = [];

  // A bracket that the source has is copied, so that a parameter's span maps into the signature.
  const bracketAt = (at: number, bracket: string): Piece =>
    text[at] === bracket ? { start: at, end: at + 1 } : bracket;

  const writeList = (parts: Outline[], open: Piece, close: Piece): void => {
    const present = parts.filter((part) => part !== undefined);
    pieces.push(open);
    for (const [index, part] of present.entries()) {
      if (index > 0) pieces.push(' ');
      write(part);
    }
    pieces.push(close);
  };

  const write = (part: Outline): void => {
    if (part === undefined) return;
    if (typeof part === 'string') {
      pieces.push(part);
    } else if (Array.isArray(part)) {
      writeList(part, '(', ')');
    } else if (part.kind !== 'list') {
      pieces.push(part.text.includes('\n') ? part.text.replace(/\s+/g, ' ') : spanOf(part));
    } else if (isUnquote(part) || isPassingWrapper(part)) {
      write(part.forms[1]);
    } else {
      writeList(part.forms, bracketAt(part.start, '('), bracketAt(part.end - 1, ')'));
    }
  };

  write(outline);
  return assemble(text, pieces);
}

/**
 * Whether a type is `((uq tpw-1) T)`. That wrapper comes from the standard macro
 * `prefer-ref-bindings`, and passes a `T` by value or by reference, whichever `T` prefers.
 */
function isPassingWrapper(type: Form): boolean {
  const [wrapper, ...wrapped] = elementsOf(type);
  if (wrapped.length !== 1 || !isUnquote(wrapper)) return false;
  const name = asSymbol(elementsOf(wrapper)[1]);
  return name !== undefined && name.text.startsWith('tpw-');
}

/** Normalises a signature's layout. One that does not parse is returned as it is. */
export function canonicalSignature(signature: string): string {
  const { root, problems } = read(signature);
  if (problems.length > 0) return signature;
  return root.forms.map((form) => signatureOf(signature, form).text).join(' ');
}
