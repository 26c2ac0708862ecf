/** Compares the run of a program with what its page says should happen. */
import type { Problem } from '../model/diagnostic.ts';
import type { RunRecord } from '../model/run-record.ts';
import type { Program } from './programs.ts';

const MOST_QUOTED_LINES = 6;
const LONGEST_QUOTED_LINE = 200;

/**
 * Splits a text into lines, without what a reader cannot see and an editor may remove: spaces at
 * the end of a line, and blank lines at the start and the end.
 */
function visibleLines(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trimEnd());
  const first = lines.findIndex((line) => line !== '');
  const last = lines.findLastIndex((line) => line !== '');
  return first < 0 ? [] : lines.slice(first, last + 1);
}

/** Returns the text that a correct `output` block has for this run. */
export function printed({ stdout, stderr = '' }: RunRecord): string {
  return [...visibleLines(stdout), ...visibleLines(stderr)].join('\n');
}

function truncate(line: string): string {
  return line.length > LONGEST_QUOTED_LINE ? `${line.slice(0, LONGEST_QUOTED_LINE)}…` : line;
}

/** Returns the lines that are likeliest to explain a failed run, each after a newline. */
function errorExcerpt({ stdout, stderr }: RunRecord): string {
  const lines = visibleLines(stderr || stdout);
  const firstError = lines.findIndex((line) => /\berror\b/i.test(line));
  const start = Math.max(firstError, 0);
  const quoted = lines.slice(start, start + MOST_QUOTED_LINES);
  return quoted.map((line) => `\n${truncate(line)}`).join('');
}

/** Returns a message if the run did not end as the page says it should. */
function checkOutcome({ expectError }: Program, record: RunRecord): string | undefined {
  switch (record.outcome) {
    case 'ok':
      if (!expectError) return undefined;
      return (
        `This example should fail, but ran with ${record.compiler}. ` +
        'Restore its mistake, or drop the mark.'
      );
    case 'error':
      if (expectError) return undefined;
      return (
        `This example failed with ${record.compiler}. ` +
        `Mend it, or mark it \`expect=error\` or \`no-test\`.${errorExcerpt(record)}`
      );
    case 'time-limit':
      return (
        `This example was stopped at the time limit of ${record.limit} s. ` +
        'Make it end, raise `run.seconds`, or try again with `--force`.'
      );
    case 'output-limit':
      return (
        `This example was stopped at the output limit of ${record.limit} bytes. ` +
        'Print less, or raise `run.outputBytes`.'
      );
  }
}

function describeLine(line: string | undefined): string {
  if (line === undefined) return 'nothing';
  return line === '' ? 'a blank line' : `\`${truncate(line)}\``;
}

/** Returns a message about the first line in which the standard output differs from `expected`. */
function checkExactOutput(expected: readonly string[], record: RunRecord): string | undefined {
  const actual = visibleLines(record.stdout);
  const lineCount = Math.max(expected.length, actual.length);
  for (let index = 0; index < lineCount; index++) {
    if (expected[index] === actual[index]) continue;
    return (
      `Line ${index + 1} of this block has ${describeLine(expected[index])}, ` +
      `but the program printed ${describeLine(actual[index])}.`
    );
  }
  return undefined;
}

/**
 * Returns a message about the first expected line that a failed run did not print. An error's text
 * varies with paths and positions, so the block may quote any parts of it, in order.
 */
function checkErrorOutput(expected: readonly string[], record: RunRecord): string | undefined {
  const actual = printed(record);
  let searchFrom = 0;
  for (const line of expected) {
    const quote = line.trim();
    const index = actual.indexOf(quote, searchFrom);
    if (index < 0) {
      return `This block has \`${truncate(quote)}\`, but the program failed without saying that.`;
    }
    searchFrom = index + quote.length;
  }
  return undefined;
}

/** Returns a problem if a run disagrees with the page, in its outcome or in its output. */
export function judge(program: Program, record: RunRecord): Problem | undefined {
  const failure = checkOutcome(program, record);
  if (failure !== undefined) return { code: 'run-failed', span: program.span, message: failure };

  const { output, expectError } = program;
  if (!output) return undefined;
  const expected = visibleLines(output.text);
  const mismatch = expectError
    ? checkErrorOutput(expected, record)
    : checkExactOutput(expected, record);
  if (mismatch === undefined) return undefined;

  const remedy =
    output.included === undefined
      ? 'Mend the example, or rewrite the block with `--run --update`.'
      : `Mend the example or \`${output.included}\`.`;
  const excerpt = expectError ? errorExcerpt(record) : '';
  return { code: 'wrong-output', span: output.fence, message: `${mismatch} ${remedy}${excerpt}` };
}
