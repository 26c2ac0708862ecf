import type { Problem } from '../model/diagnostic.ts';
import type { RunRecord } from '../model/run-record.ts';
import type { Program } from './programs.ts';

const QUOTED_LINES = 6;
const QUOTED_WIDTH = 200;

/** Lines as an `output` block can hold them: editors drop the spaces at their ends, and blank ones around them go unseen. */
function visibleLines(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trimEnd());
  return lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1);
}

/** What a right `output` block holds after this run. */
export function printed({ stdout, stderr = '' }: RunRecord): string {
  return [...visibleLines(stdout), ...visibleLines(stderr)].join('\n');
}

function clip(line: string): string {
  return line.length > QUOTED_WIDTH ? `${line.slice(0, QUOTED_WIDTH)}…` : line;
}

/** The part of a failed run's output that is likeliest to explain it. */
function complaint({ stdout, stderr }: RunRecord): string {
  const lines = visibleLines(stderr || stdout);
  const first = Math.max(
    lines.findIndex((line) => /\berror\b/i.test(line)),
    0,
  );
  return lines
    .slice(first, first + QUOTED_LINES)
    .map((line) => `\n${clip(line)}`)
    .join('');
}

function failure({ expectError }: Program, record: RunRecord): string | undefined {
  switch (record.outcome) {
    case 'ok':
      return expectError
        ? `This example should fail, but ran with ${record.compiler}. Restore its mistake, or drop the mark.`
        : undefined;
    case 'error':
      return expectError
        ? undefined
        : `This example failed with ${record.compiler}. Mend it, or mark it \`expect=error\` or \`no-test\`.${complaint(record)}`;
    case 'time-limit':
      return (
        `This example was stopped at the time limit of ${record.limit} s. ` +
        'Make it end, raise `run.seconds`, or try again with `--force`.'
      );
    case 'output-limit':
      return `This example was stopped at the output limit of ${record.limit} bytes. Print less, or raise \`run.outputBytes\`.`;
  }
}

function difference(expected: readonly string[], actual: readonly string[]): string | undefined {
  const quote = (line: string | undefined): string =>
    line === undefined ? 'nothing' : line === '' ? 'a blank line' : `\`${clip(line)}\``;
  for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
    if (expected[at] !== actual[at]) {
      return `Line ${at + 1} of this block has ${quote(expected[at])}, but the program printed ${quote(actual[at])}.`;
    }
  }
  return undefined;
}

/** An error's text varies with paths and positions, so the block may quote any parts of it, in order. */
function omission(expected: readonly string[], record: RunRecord): string | undefined {
  const actual = printed(record);
  let from = 0;
  for (const line of expected.map((text) => text.trim())) {
    const at = actual.indexOf(line, from);
    if (at < 0) {
      return `This block has \`${clip(line)}\`, but the program failed without saying that.`;
    }
    from = at + line.length;
  }
  return undefined;
}

/** How a run disagrees with the page, if it does. */
export function judge(program: Program, record: RunRecord): Problem | undefined {
  const failed = failure(program, record);
  if (failed !== undefined) return { code: 'run-failed', span: program.span, message: failed };
  if (!program.output) return undefined;
  const expected = visibleLines(program.output.text);
  const wrong = program.expectError
    ? omission(expected, record)
    : difference(expected, visibleLines(record.stdout));
  if (wrong === undefined) return undefined;
  const { included, fence } = program.output;
  const remedy =
    included === undefined
      ? 'Mend the example, or rewrite the block with `--run --update`.'
      : `Mend the example or \`${included}\`.`;
  return {
    code: 'wrong-output',
    span: fence,
    message: `${wrong} ${remedy}${program.expectError ? complaint(record) : ''}`,
  };
}
