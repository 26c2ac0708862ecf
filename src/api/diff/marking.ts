/** Finds the words to highlight when an old and a new signature are shown together. */
import type { Span } from '../../model/source.ts';
import { type Token, tokenize } from './signature-tree.ts';

/** With more pairs of tokens to compare, everything between the common start and end is marked. */
const MAX_TOKEN_PAIRS = 250_000;

/** One spelling of a signature, and which of its tokens the other signature lacks. */
interface TokenDiff {
  tokens: readonly Token[];
  differing: Set<Token>;
}

/**
 * Returns the parts of each signature that the other lacks. Words that `canonical` drops or
 * respells are left unmarked, unless they are part of a real difference.
 */
export function differingSpans(
  before: string,
  after: string,
  canonical: (signature: string) => string = (text) => text,
): [Span[], Span[]] {
  const [oldWritten, newWritten] = diffTokens(tokenize(before), tokenize(after));
  const [oldCanonical, newCanonical] = diffTokens(
    tokenize(canonical(before)),
    tokenize(canonical(after)),
  );
  return [spansToMark(oldWritten, oldCanonical), spansToMark(newWritten, newCanonical)];
}

function spansToMark(written: TokenDiff, canonical: TokenDiff): Span[] {
  const writtenWords = textsOf(written.tokens);
  const canonicalWords = textsOf(canonical.tokens);
  const changedWords = textsOf(canonical.differing);
  // If a changed word is not written that way, one of the respelled words must be the change.
  const hasRespelledChange = !changedWords.isSubsetOf(writtenWords);

  return joinRuns(written.tokens, (token) => {
    if (!written.differing.has(token)) return false;
    const isRespelled = !canonicalWords.has(token.text);
    return changedWords.has(token.text) || (isRespelled && hasRespelledChange);
  });
}

function textsOf(tokens: Iterable<Token>): Set<string> {
  return new Set(Array.from(tokens, ({ text }) => text));
}

/** Returns one span for each run of marked tokens. */
function joinRuns(tokens: readonly Token[], isMarked: (token: Token) => boolean): Span[] {
  const spans: Span[] = [];
  let run: Span | undefined;
  for (const token of tokens) {
    if (!isMarked(token)) {
      run = undefined;
    } else if (run) {
      run.end = token.end;
    } else {
      run = { start: token.start, end: token.end };
      spans.push(run);
    }
  }
  return spans;
}

/** Finds the tokens of each side that are outside a longest common subsequence. */
function diffTokens(left: readonly Token[], right: readonly Token[]): [TokenDiff, TokenDiff] {
  const shortest = Math.min(left.length, right.length);
  let prefix = 0;
  while (prefix < shortest && left[prefix]?.text === right[prefix]?.text) prefix += 1;
  let suffix = 0;
  while (prefix + suffix < shortest && left.at(-1 - suffix)?.text === right.at(-1 - suffix)?.text) {
    suffix += 1;
  }

  const leftMiddle = left.slice(prefix, left.length - suffix);
  const rightMiddle = right.slice(prefix, right.length - suffix);
  const isTooLarge = leftMiddle.length * rightMiddle.length > MAX_TOKEN_PAIRS;
  const common = isTooLarge ? new Set() : commonSubsequence(leftMiddle, rightMiddle);
  return [
    { tokens: left, differing: new Set(leftMiddle).difference(common) },
    { tokens: right, differing: new Set(rightMiddle).difference(common) },
  ];
}

/** Returns the tokens, of both sides, that make up a longest common subsequence. */
function commonSubsequence(a: readonly Token[], b: readonly Token[]): Set<Token> {
  // Each cell holds the length of the longest common subsequence of `a` from i and `b` from j.
  const width = b.length + 1;
  const lengths = new Uint16Array((a.length + 1) * width);
  const lengthAt = (i: number, j: number): number => lengths[i * width + j] ?? 0;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i * width + j] =
        a[i]?.text === b[j]?.text
          ? lengthAt(i + 1, j + 1) + 1
          : Math.max(lengthAt(i + 1, j), lengthAt(i, j + 1));
    }
  }

  const common = new Set<Token>();
  let i = 0;
  let j = 0;
  for (;;) {
    const left = a[i];
    const right = b[j];
    if (!left || !right) return common;
    if (left.text === right.text) {
      common.add(left).add(right);
      i += 1;
      j += 1;
    } else if (lengthAt(i + 1, j) >= lengthAt(i, j + 1)) {
      i += 1;
    } else {
      j += 1;
    }
  }
}
