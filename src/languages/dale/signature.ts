import { assemble, type MappedText } from '../../model/mapped-text.ts';
import type { Span } from '../../model/source.ts';
import { asSymbol, elementsOf, type Form, isUnquote, spanOf } from './forms.ts';
import { read } from './reader.ts';

/** What a signature is laid out from: forms of the source, made-up words, and lists of both. Absent parts are left out. */
export type Outline = Form | string | undefined | Outline[];

/** Lays out a head on one line. In a macro's template, `(uq T)` is shown as `T`. */
export function signatureOf(text: string, outline: Outline): MappedText {
  const pieces: (Span | string)[] = [];
  // A bracket that the source has is copied, so that a parameter's span maps into the signature.
  const bracket = (sign: string, at: number): Span | string =>
    text[at] === sign ? { start: at, end: at + 1 } : sign;
  const writeList = (parts: Outline[], open: Span | string, close: Span | string): void => {
    pieces.push(open);
    parts
      .filter((part) => part !== undefined)
      .forEach((part, index) => {
        if (index > 0) pieces.push(' ');
        write(part);
      });
    pieces.push(close);
  };
  const write = (part: Outline): void => {
    if (part === undefined) return;
    if (typeof part === 'string') pieces.push(part);
    else if (Array.isArray(part)) writeList(part, '(', ')');
    else if (part.kind !== 'list') {
      pieces.push(part.text.includes('\n') ? part.text.replace(/\s+/g, ' ') : spanOf(part));
    } else if (isUnquote(part) || hasPreferredPassing(part)) write(part.forms[1]);
    else writeList(part.forms, bracket('(', part.start), bracket(')', part.end - 1));
  };
  write(outline);
  return assemble(text, pieces);
}

/** `((uq tpw-1) T)`, the wrapper from the standard `prefer-ref-bindings`: a `T`, passed in the way that `T` prefers. */
function hasPreferredPassing(type: Form): boolean {
  const [wrapper, ...wrapped] = elementsOf(type);
  return (
    wrapped.length === 1 &&
    isUnquote(wrapper) &&
    asSymbol(elementsOf(wrapper)[1])?.text.startsWith('tpw-') === true
  );
}

export function canonicalSignature(signature: string): string {
  const { root, problems } = read(signature);
  return problems.length > 0
    ? signature
    : root.forms.map((form) => signatureOf(signature, form).text).join(' ');
}
