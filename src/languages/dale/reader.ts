import type { Problem } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Span } from '../../model/source.ts';
import { type Atom, type Form, headOf, type List } from './forms.ts';

export interface Reading {
  /** A list without parentheses that holds the top-level forms. */
  root: List;
  problems: Problem[];
}

/** Forms whose contents are top-level forms, and are often not indented. */
const CONTAINERS = new Set(['namespace', 'using-namespace', 'do']);

export const TOO_DEEP = `This form is nested more than ${LIMITS.nesting} deep and was skipped. Split it.`;

const BLANK = /(?:[ \t\r\f\v]+|;[^\n]*)/y;
const TOKEN = /(?:#\\[;"()])?[^ \t\n\r\f\v;"()]*/y;
const COMMENT_MARKER = /#\||\|#/g;
const NUMBER = /^-?(?:0x[\da-fA-F]+|\d+(?:\.\d*)?)$/;

/**
 * Reads forms as dalec's lexer does. If lists or strings are left open, it reads again and trusts the
 * indentation, so that one broken definition does not swallow those after it.
 */
export function read(text: string): Reading {
  const strict = new Reader(text, false).readAll();
  return strict.balanced ? strict : new Reader(text, true).readAll();
}

/** The forms in a part of a text, such as a type named in a doc comment. Spans point into the whole text. */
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
  private excess = 0;
  private balanced = true;
  private at = 0;
  private lineStart = 0;
  private firstOnLine = true;
  private lastEnd = 0;

  constructor(text: string, byIndentation: boolean) {
    this.text = text;
    this.byIndentation = byIndentation;
    this.root = { kind: 'list', start: 0, end: text.length, forms: [] };
  }

  readAll(): Reading & { balanced: boolean } {
    const { text } = this;
    while (this.at < text.length) {
      const character = text[this.at];
      if (character === '\n') {
        this.lineStart = ++this.at;
        this.firstOnLine = true;
      } else if (!this.skip(BLANK)) {
        if (character === '(') this.openList();
        else if (character === ')') this.closeList();
        else if (character === '"') this.readString();
        else if (text.startsWith('#|', this.at)) this.readComment();
        else this.readToken();
        this.firstOnLine = false;
      }
    }
    this.abandonFrom(0);
    return { root: this.root, problems: this.problems, balanced: this.balanced };
  }

  private skip(pattern: RegExp): boolean {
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
    if (this.excess > 0) return;
    const { forms, comments } = this.current;
    const comment = comments?.at(-1);
    if (comment) comment.next ??= form;
    forms.push(form);
  }

  private openList(): void {
    this.realign();
    const start = this.at++;
    if (this.open.length < LIMITS.nesting) {
      const list: List = { kind: 'list', start, end: start + 1, forms: [] };
      this.add(list);
      this.open.push({ list, column: start - this.lineStart });
    } else if (this.excess++ === 0) {
      this.report(start, start + 1, TOO_DEEP);
    }
  }

  private closeList(): void {
    this.lastEnd = ++this.at;
    if (this.excess > 0) {
      this.excess--;
      return;
    }
    const closed = this.open.pop();
    if (closed) closed.list.end = this.at;
    else {
      this.report(
        this.at - 1,
        this.at,
        'This `)` closes nothing. Remove it, or add the `(` that it belongs to.',
      );
    }
  }

  /** A line that starts no further right than the open definition is taken as the start of the next one. */
  private realign(): void {
    if (!this.byIndentation || !this.firstOnLine) return;
    const depth = this.open.findIndex(({ list }) => !CONTAINERS.has(headOf(list) ?? ''));
    if (this.at - this.lineStart <= (this.open[depth]?.column ?? -1)) this.abandonFrom(depth);
  }

  private abandonFrom(depth: number): void {
    const abandoned = this.open.splice(depth);
    for (const { list } of abandoned) list.end = this.lastEnd;
    this.excess = 0;
    const start = abandoned[0]?.list.start;
    if (start === undefined) return;
    this.balanced = false;
    this.report(start, start + 1, 'This `(` is never closed. Add the missing `)`.');
  }

  private readString(): void {
    const { text } = this;
    const start = this.at++;
    const cutShort = (): boolean => this.byIndentation && text.startsWith('\n(', this.at);
    while (this.at < text.length && text[this.at] !== '"' && !cutShort()) {
      this.at += text[this.at] === '\\' ? 2 : 1;
    }
    if (text[this.at] === '"') this.at++;
    else {
      this.at = Math.min(this.at, text.length);
      this.balanced = false;
      this.report(start, start + 1, 'This string is never closed. Add the missing `"`.');
    }
    this.addAtom('string', start);
  }

  private readComment(): void {
    this.realign();
    const start = this.at;
    COMMENT_MARKER.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const marker = COMMENT_MARKER.exec(this.text);
      if (!marker) {
        this.at = this.text.length;
        this.report(start, start + 2, 'This comment is never closed. Add the missing `|#`.');
        return;
      }
      depth += marker[0] === '#|' ? 1 : -1;
    }
    this.at = COMMENT_MARKER.lastIndex;
    if (this.excess === 0) {
      (this.current.comments ??= []).push({ start: start + 2, end: this.at - 2 });
    }
  }

  private readToken(): void {
    const start = this.at;
    this.skip(TOKEN);
    const token = this.text.slice(start, this.at);
    this.addAtom(
      token.startsWith('#\\') ? 'character' : NUMBER.test(token) ? 'number' : 'symbol',
      start,
    );
  }

  private addAtom(kind: Atom['kind'], start: number): void {
    this.add({ kind, start, end: this.at, text: this.text.slice(start, this.at) });
  }
}
