import type { Span } from '../../model/source.ts';
import { type Token, tokenize } from './signature-tree.ts';

/** Past this many pairs of words, all between the common start and end is marked. */
const MOST_CELLS = 250_000;

/**
 * The parts of two signatures that differ. With `canonical`, words that it drops or respells are
 * left unmarked unless they lie within a real difference.
 */
export function differingSpans(
  before: string,
  after: string,
  canonical: (signature: string) => string = (text) => text,
): [Span[], Span[]] {
  const [old, now] = [tokenize(before), tokenize(after)];
  const written = unshared(old, now);
  const meant = unshared(tokenize(canonical(before)), tokenize(canonical(after)));
  const marks = (side: 0 | 1, own: string, tokens: readonly Token[]): Span[] => {
    const kept = new Set(tokenize(canonical(own)).map(({ text }) => text));
    const real = new Set([...meant[side]].map(({ text }) => text));
    // A respelled word differs for real if the canonical form has a difference that is not spelled so here.
    const spelled = new Set(tokens.map(({ text }) => text));
    const respellingMatters = [...real].some((word) => !spelled.has(word));
    return joinRuns(
      tokens,
      (token) =>
        written[side].has(token) &&
        (real.has(token.text) || (!kept.has(token.text) && respellingMatters)),
    );
  };
  return [marks(0, before, old), marks(1, after, now)];
}

function joinRuns(tokens: readonly Token[], isMarked: (token: Token) => boolean): Span[] {
  const spans: Span[] = [];
  let open: Span | undefined;
  for (const token of tokens) {
    if (!isMarked(token)) open = undefined;
    else if (open) open.end = token.end;
    else spans.push((open = { start: token.start, end: token.end }));
  }
  return spans;
}

/** The tokens of each side that are outside a longest common subsequence. */
function unshared(left: readonly Token[], right: readonly Token[]): [Set<Token>, Set<Token>] {
  const shortest = Math.min(left.length, right.length);
  let [head, tail] = [0, 0];
  while (head < shortest && left[head]?.text === right[head]?.text) head += 1;
  while (head + tail < shortest && left.at(-1 - tail)?.text === right.at(-1 - tail)?.text) {
    tail += 1;
  }
  const [a, b] = [left.slice(head, left.length - tail), right.slice(head, right.length - tail)];
  const result: [Set<Token>, Set<Token>] = [new Set(a), new Set(b)];
  if (a.length * b.length > MOST_CELLS) return result;

  const lengths = new Uint16Array((a.length + 1) * (b.length + 1));
  const at = (i: number, j: number): number => lengths[i * (b.length + 1) + j] ?? 0;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i * (b.length + 1) + j] =
        a[i]?.text === b[j]?.text ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  for (let i = 0, j = 0; ;) {
    const [x, y] = [a[i], b[j]];
    if (!x || !y) return result;
    if (x.text === y.text) {
      result[0].delete(x);
      result[1].delete(y);
      [i, j] = [i + 1, j + 1];
    } else if (at(i + 1, j) >= at(i, j + 1)) i += 1;
    else j += 1;
  }
}
