import type { Grammar } from 'shiki/core';
import {
  EncodedTokenMetadata,
  INITIAL,
  type StateStack,
  type StateStackImpl,
} from 'shiki/textmate';

/** Runs of text that cover a whole source: each ends at `ends[i]` and has the class `classes[i]`, which may be empty. */
export interface Tokens {
  ends: number[];
  classes: string[];
}

export type Tokenizer = (code: string) => Tokens;

/**
 * Grammars take more than linear time in a line's length and in the depth of nesting, so code past these bounds stays plain.
 * They are sizes, not times, so that the same code always gets the same tokens.
 */
const BOUNDS = { line: 1000, depth: 100, code: 500_000 };
const REMEMBERED_LINES = 5000;

/** A grammar state between two lines, with the lines that were already read in it. */
interface State {
  stack: StateStack;
  lines: Map<string, Line>;
}

interface Line extends Tokens {
  next: State;
}

export function plainTokens(code: string): Tokens {
  return { ends: [code.length], classes: [''] };
}

/** `classes` gives the CSS class for each index of the theme's colour map. */
export function createTokenizer(grammar: Grammar, classes: readonly string[]): Tokenizer {
  const start: State = { stack: INITIAL, lines: new Map() };
  const states = new Map<string, State>();
  let remembered = 0;

  function stateOf(stack: StateStack): State {
    const key = identify(stack as StateStackImpl);
    const state = states.get(key) ?? { stack, lines: new Map() };
    states.set(key, state);
    return state;
  }

  function readLine(text: string, state: State): Line {
    if (text.length > BOUNDS.line || state.stack.depth > BOUNDS.depth) {
      return { ...plainTokens(text), next: state };
    }
    const { tokens, ruleStack } = grammar.tokenizeLine2(text, state.stack, 0);
    const line: Line = {
      ends: [],
      classes: [],
      next: ruleStack === state.stack ? state : stateOf(ruleStack),
    };
    for (let at = 0; at < tokens.length; at += 2) {
      const end = Math.min(tokens[at + 2] ?? text.length, text.length);
      append(line, end, classes[EncodedTokenMetadata.getForeground(tokens[at + 1] ?? 0)] ?? '');
    }
    state.lines.set(text, line);
    remembered++;
    return line;
  }

  return (code) => {
    if (code.length > BOUNDS.code) return plainTokens(code);
    if (remembered > REMEMBERED_LINES) {
      start.lines.clear();
      states.clear();
      remembered = 0;
    }
    const tokens: Tokens = { ends: [], classes: [] };
    let state = start;
    let offset = 0;
    for (const text of code.split('\n')) {
      const line = state.lines.get(text) ?? readLine(text, state);
      for (let at = 0; at < line.ends.length; at++) {
        append(tokens, offset + (line.ends[at] ?? 0), line.classes[at] ?? '');
      }
      offset += text.length + 1;
      append(tokens, Math.min(offset, code.length), '');
      state = line.next;
    }
    return tokens;
  };
}

function append({ ends, classes }: Tokens, end: number, name: string): void {
  const last = ends.length - 1;
  if (end <= (last < 0 ? 0 : (ends[last] ?? 0))) return;
  if (last >= 0 && classes[last] === name) ends[last] = end;
  else {
    ends.push(end);
    classes.push(name);
  }
}

/** All of a stack that can affect the next line. */
function identify(stack: StateStackImpl): string {
  const frames = [];
  for (let frame: StateStackImpl | null = stack; frame; frame = frame.parent) {
    frames.push(frame.toStateStackFrame());
  }
  return JSON.stringify(frames);
}
