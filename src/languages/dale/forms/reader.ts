/** The reader, in the Lisp sense: it turns text into forms. */
import type { Problem } from '../../../model/diagnostic.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Span } from '../../../model/source.ts';
import { type Atom, COMMENT_MARKER_LENGTH, type Form, headOf, type List } from './forms.ts';

export interface ReadResult {
  /** A list without parentheses that holds the top-level forms. */
  root: List;
  problems: Problem[];
}

/** Forms whose contents are top-level forms, and are often not indented. */
const CONTAINERS = new Set(['namespace', 'using-namespace', 'do']);

export const TOO_DEEP = `This form is nested more than ${LIMITS.nesting} deep and was skipped. Split it.`;
const STRAY_CLOSER = 'This `)` closes nothing. Remove it, or add the `(` that it belongs to.';

const SPACE_OR_LINE_COMMENT = /(?:[ \t\r\f\v]+|;[^\n]*)/y;
/** A run of anything but delimiters. A character literal such as `#\(` may start with one. */
const TOKEN = /(?:#\\[;"()])?[^ \t\n\r\f\v;"()]*/y;
const COMMENT_MARKER = /#\||\|#/g;
const NUMBER = /^-?(?:0x[\da-fA-F]+|\d+(?:\.\d*)?)$/;

/**
 * Reads forms as dalec's lexer does. If a list or a string is left open, it reads the text again
 * by its indentation, so that one broken definition does not swallow those after it.
 */
export function read(text: string): ReadResult {
  const strict = new Reader(text, { byIndentation: false }).readAll();
  return strict.balanced ? strict : new Reader(text, { byIndentation: true }).readAll();
}

/**
 * Reads a part of a text, such as a type in a doc comment. The spans point into the whole text.
 * Returns no forms if the part has a syntax error.
 */
export function readPart(text: string, { start, end }: Span): Form[] {
  const { root, problems } = read(text.slice(start, end));
  const shift = (form: Form): Form => {
    const span = { start: form.start + start, end: form.end + start };
    return form.kind === 'list'
      ? { kind: 'list', ...span, forms: form.forms.map(shift) }
      : { ...form, ...span };
  };
  return problems.length > 0 ? [] : root.forms.map(shift);
}

class Reader {
  private readonly text: string;
  private readonly byIndentation: boolean;
  private readonly root: List;
  private readonly problems: Problem[] = [];
  private readonly open: { list: List; column: number }[] = [];
  /** How many lists past the nesting limit are open. Their contents are dropped. */
  private excessDepth = 0;
  /** False once a list or a string has been left open. */
  private balanced = true;
  private at = 0;
  private lineStart = 0;
  private firstOnLine = true;
  /** The end of the last token. A list that is never closed ends there. */
  private lastEnd = 0;

  constructor(text: string, { byIndentation }: { byIndentation: boolean }) {
    this.text = text;
    this.byIndentation = byIndentation;
    this.root = { kind: 'list', start: 0, end: text.length, forms: [] };
  }

  readAll(): ReadResult & { balanced: boolean } {
    const { text } = this;
    while (this.at < text.length) {
      if (text[this.at] === '\n') {
        this.at++;
        this.lineStart = this.at;
        this.firstOnLine = true;
      } else if (!this.take(SPACE_OR_LINE_COMMENT)) {
        this.readNext();
        this.firstOnLine = false;
      }
    }
    this.forceCloseFrom(0);
    return { root: this.root, problems: this.problems, balanced: this.balanced };
  }

  private readNext(): void {
    const character = this.text[this.at];
    if (character === '(') this.openList();
    else if (character === ')') this.closeList();
    else if (character === '"') this.readString();
    else if (this.text.startsWith('#|', this.at)) this.readComment();
    else this.readToken();
  }

  /** Consumes a match of a sticky pattern. Returns false if there is none here. */
  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private report(start: number, end: number, message: string): void {
    this.problems.push({ code: 'syntax', span: { start, end }, message });
  }

  private get current(): List {
    return this.open.at(-1)?.list ?? this.root;
  }

  private add(form: Form): void {
    this.lastEnd = form.end;
    if (this.excessDepth > 0) return;
    const { forms, comments } = this.current;
    const comment = comments?.at(-1);
    if (comment) comment.next ??= form;
    forms.push(form);
  }

  private openList(): void {
    this.closeByIndentation();
    const start = this.at;
    this.at++;
    if (this.open.length < LIMITS.nesting) {
      const list: List = { kind: 'list', start, end: start + 1, forms: [] };
      this.add(list);
      this.open.push({ list, column: start - this.lineStart });
    } else {
      if (this.excessDepth === 0) this.report(start, start + 1, TOO_DEEP);
      this.excessDepth++;
    }
  }

  private closeList(): void {
    this.at++;
    this.lastEnd = this.at;
    if (this.excessDepth > 0) {
      this.excessDepth--;
      return;
    }
    const closed = this.open.pop();
    if (closed) closed.list.end = this.at;
    else this.report(this.at - 1, this.at, STRAY_CLOSER);
  }

  /** Closes the open definition if this line is indented no further than its first line. */
  private closeByIndentation(): void {
    if (!this.byIndentation || !this.firstOnLine) return;
    const depth = this.open.findIndex(({ list }) => !CONTAINERS.has(headOf(list) ?? ''));
    const definition = this.open[depth];
    if (definition && this.at - this.lineStart <= definition.column) this.forceCloseFrom(depth);
  }

  /** Closes the open lists at `depth` and deeper, and reports the outermost of them. */
  private forceCloseFrom(depth: number): void {
    const unclosed = this.open.splice(depth);
    for (const { list } of unclosed) list.end = this.lastEnd;
    this.excessDepth = 0;
    const start = unclosed[0]?.list.start;
    if (start === undefined) return;
    this.balanced = false;
    this.report(start, start + 1, 'This `(` is never closed. Add the missing `)`.');
  }

  private readString(): void {
    const { text } = this;
    const start = this.at;
    this.at++;
    // When recovering, a `(` in the first column is taken as the next definition.
    const atNextDefinition = (): boolean => this.byIndentation && text.startsWith('\n(', this.at);
    while (this.at < text.length && text[this.at] !== '"' && !atNextDefinition()) {
      this.at += text[this.at] === '\\' ? 2 : 1;
    }

    if (text[this.at] === '"') {
      this.at++;
    } else {
      this.at = Math.min(this.at, text.length);
      this.balanced = false;
      this.report(start, start + 1, 'This string is never closed. Add the missing `"`.');
    }
    this.addAtom('string', start);
  }

  private readComment(): void {
    this.closeByIndentation();
    const start = this.at;
    const contentStart = start + COMMENT_MARKER_LENGTH;
    const end = commentEnd(this.text, contentStart);
    this.at = end ?? this.text.length;
    if (end === undefined) {
      this.report(start, contentStart, 'This comment is never closed. Add the missing `|#`.');
    } else if (this.excessDepth === 0) {
      const list = this.current;
      list.comments ??= [];
      list.comments.push({ start: contentStart, end: end - COMMENT_MARKER_LENGTH });
    }
  }

  private readToken(): void {
    const start = this.at;
    this.take(TOKEN);
    this.addAtom(kindOf(this.text.slice(start, this.at)), start);
  }

  private addAtom(kind: Atom['kind'], start: number): void {
    this.add({ kind, start, end: this.at, text: this.text.slice(start, this.at) });
  }
}

/** Returns the offset after the closing `|#`, or undefined if there is none. Comments nest. */
function commentEnd(text: string, contentStart: number): number | undefined {
  COMMENT_MARKER.lastIndex = contentStart;
  let depth = 1;
  while (depth > 0) {
    const marker = COMMENT_MARKER.exec(text);
    if (!marker) return undefined;
    depth += marker[0] === '#|' ? 1 : -1;
  }
  return COMMENT_MARKER.lastIndex;
}

function kindOf(token: string): Atom['kind'] {
  if (token.startsWith('#\\')) return 'character';
  return NUMBER.test(token) ? 'number' : 'symbol';
}
