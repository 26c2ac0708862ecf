/**
 * Runs a TextMate grammar over code, line by line. Unlike Shiki's `codeToTokens`, it caches the
 * tokens of each line, and limits its work by the size of the code instead of by a timeout.
 */
import type { Grammar } from 'shiki/core';
import {
  EncodedTokenMetadata,
  INITIAL,
  type StateStack,
  type StateStackImpl,
} from 'shiki/textmate';
import { missingPrivateApi } from '../system/private-api.ts';

/** Tokens that cover a whole text. Each one starts where the one before it ends. */
export interface Tokens {
  /** The offset at which each token ends. */
  ends: number[];
  /** The CSS class of each token, which is empty for plain text. */
  classes: string[];
}

export type Tokenizer = (code: string) => Tokens;

/**
 * A grammar takes more than linear time in a line's length and in the depth of nesting, so code
 * past these limits stays plain. They are sizes, not times, so the output is reproducible.
 */
const LIMITS = { lineLength: 1000, depth: 100, codeLength: 500_000 };
const NO_TIME_LIMIT = 0;
const MOST_CACHED_LINES = 5000;

/** The grammar's state between two lines. */
interface State {
  stack: StateStack;
  /** The lines that have been tokenized in this state, by their text. */
  cache: Map<string, TokenizedLine>;
}

interface TokenizedLine extends Tokens {
  /** The state at the start of the next line. */
  next: State;
}

/** Returns one token without a class. */
export function plainTokens(code: string): Tokens {
  return { ends: [code.length], classes: [''] };
}

/** Adds a token, or extends the last one if it has the same class. Ignores an empty token. */
export function addToken({ ends, classes }: Tokens, end: number, className: string): void {
  const last = ends.length - 1;
  const start = last < 0 ? 0 : (ends[last] ?? 0);
  if (end <= start) return;

  if (last >= 0 && classes[last] === className) {
    ends[last] = end;
  } else {
    ends.push(end);
    classes.push(className);
  }
}

/** Returns a cache key that covers everything in a stack that can affect the next line. */
function stackKey(stack: StateStackImpl): string {
  const frames = [];
  for (let frame: StateStackImpl | null = stack; frame; frame = frame.parent) {
    frames.push(frame.toStateStackFrame());
  }
  return JSON.stringify(frames);
}

/** `stackKey` reads members that the `StateStack` interface does not promise. */
function checkStackShape(): void {
  const isReadable = 'parent' in INITIAL && 'toStateStackFrame' in INITIAL;
  if (!isReadable) throw missingPrivateApi('shiki', "the frames of a grammar's state");
}

/** `classByColour` has the CSS class for each index of the theme's colour map. */
export function createTokenizer(grammar: Grammar, classByColour: readonly string[]): Tokenizer {
  checkStackShape();
  const initial: State = { stack: INITIAL, cache: new Map() };
  const states = new Map<string, State>();
  let cachedLines = 0;

  function clearCache(): void {
    initial.cache.clear();
    states.clear();
    cachedLines = 0;
  }

  /** Equal stacks share one state, and so one cache. */
  function stateOf(stack: StateStack): State {
    const key = stackKey(stack as StateStackImpl);
    const state = states.get(key) ?? { stack, cache: new Map() };
    states.set(key, state);
    return state;
  }

  function tokenizeLine(text: string, state: State): TokenizedLine {
    const cached = state.cache.get(text);
    if (cached) return cached;
    if (text.length > LIMITS.lineLength || state.stack.depth > LIMITS.depth) {
      return { ...plainTokens(text), next: state };
    }

    const { tokens, ruleStack } = grammar.tokenizeLine2(text, state.stack, NO_TIME_LIMIT);
    const next = ruleStack === state.stack ? state : stateOf(ruleStack);
    const line: TokenizedLine = { ends: [], classes: [], next };
    // The grammar gives two numbers for each token: its start, and its metadata.
    for (let index = 0; index < tokens.length; index += 2) {
      const colour = EncodedTokenMetadata.getForeground(tokens[index + 1] ?? 0);
      const nextStart = tokens[index + 2] ?? text.length;
      addToken(line, Math.min(nextStart, text.length), classByColour[colour] ?? '');
    }

    state.cache.set(text, line);
    cachedLines++;
    return line;
  }

  return (code) => {
    if (code.length > LIMITS.codeLength) return plainTokens(code);
    if (cachedLines > MOST_CACHED_LINES) clearCache();

    const tokens: Tokens = { ends: [], classes: [] };
    let state = initial;
    let lineStart = 0;
    for (const text of code.split('\n')) {
      const { ends, classes, next } = tokenizeLine(text, state);
      for (let index = 0; index < ends.length; index++) {
        addToken(tokens, lineStart + (ends[index] ?? 0), classes[index] ?? '');
      }
      lineStart += text.length + 1;
      // The newline is plain text.
      addToken(tokens, Math.min(lineStart, code.length), '');
      state = next;
    }
    return tokens;
  };
}
