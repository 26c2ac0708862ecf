import { LIMITS } from '../../model/limits.ts';
import { type Fault, report, type Token } from './tokens.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const STARTS_DECLARATION =
  /^(?:public|internal|private|fun|init|type|struct|enum|trait|typealias|extension|conformance|given|@\w+)$/;

/** Whether a token is one at which reading can safely start afresh. */
export function startsDeclaration({ first, text }: Token): boolean {
  return first && STARTS_DECLARATION.test(text);
}

export function isCloser({ kind, text }: Token): boolean {
  return kind === 'punctuation' && (text === ')' || text === ']' || text === '}');
}

/** Pairs the brackets, if they all pair. */
function pair(tokens: readonly Token[]): boolean {
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'punctuation') continue;
    if (CLOSERS.has(token.text)) open.push(token);
    else if (isCloser(token)) {
      const opener = open.pop();
      if (!opener || CLOSERS.get(opener.text) !== token.text) return false;
      opener.partner = index;
    }
  }
  return open.length === 0;
}

/** Whether the layout shows that `token` lies past the place where `opener` should have been closed. */
function leaves(opener: Token, token: Token): boolean {
  if (token.kind === 'end') return true;
  if (!token.first || token.indent > opener.indent) return false;
  if (isCloser(token)) return token.indent < opener.indent;
  return opener.text !== '{' || startsDeclaration(token);
}

/**
 * Gives every opening bracket a `partner`. Where brackets do not pair, the indentation says which is at fault: a missing
 * one is made up, with no width, and a stray one is `invalid`. So one slip costs a declaration, not the rest of the file.
 */
export function balance(tokens: Token[], faults: Fault[]): Token[] {
  if (pair(tokens)) return tokens;
  const mended: Token[] = [];
  const open: Token[] = [];
  const awaited = new Map<string, number>();
  const count = (closer: string, step: number): unknown =>
    awaited.set(closer, (awaited.get(closer) ?? 0) + step);

  const close = (opener: Token, written?: Token): void => {
    const text = CLOSERS.get(opener.text) ?? '';
    const end = mended.at(-1)?.end ?? opener.end;
    if (!written) {
      report(faults, opener, `This \`${opener.text}\` is never closed. Add a \`${text}\`.`);
    }
    open.pop();
    count(text, -1);
    opener.partner = mended.length;
    mended.push(
      written ?? {
        ...opener,
        text,
        start: end,
        end,
        spaced: false,
        first: false,
        partner: -1,
        doc: undefined,
      },
    );
  };

  for (const token of tokens) {
    const closes = isCloser(token) && Boolean(awaited.get(token.text));
    let opener = open.at(-1);
    for (; opener; opener = open.at(-1)) {
      if (
        !leaves(opener, token) &&
        !(closes && CLOSERS.get(opener.text) !== token.text && awaited.get(token.text))
      ) {
        break;
      }
      close(opener);
    }
    const closer = CLOSERS.get(token.text);
    if (opener && isCloser(token) && CLOSERS.get(opener.text) === token.text) {
      close(opener, token);
      continue;
    }
    mended.push(token);
    if (isCloser(token)) {
      report(
        faults,
        token,
        `This \`${token.text}\` closes nothing. Remove it, or add its opening bracket.`,
      );
    }
    if (closer && open.length <= LIMITS.nesting) {
      open.push(token);
      count(closer, 1);
    } else if (closer || isCloser(token)) [token.kind, token.partner] = ['invalid', -1];
  }
  return mended;
}
