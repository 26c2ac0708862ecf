import { describe, expect, test } from 'vitest';
import type { Program } from '../../src/examples/programs.ts';
import { judge, printed } from '../../src/examples/verdict.ts';
import type { RunRecord } from '../../src/model/run-record.ts';

const CODE_FENCE = { start: 0, end: 7 };
const OUTPUT_FENCE = { start: 40, end: 49 };

/** Returns a program whose page has an `output` block with this text, or none. */
function program(output?: string, expectError = false): Program {
  return {
    language: 'mojo',
    block: 0,
    span: CODE_FENCE,
    files: [],
    libraries: [],
    dependent: false,
    expectError,
    output:
      output === undefined
        ? undefined
        : { text: output, span: { start: 40, end: 80 }, fence: OUTPUT_FENCE },
  };
}

function run(details: Partial<RunRecord>): RunRecord {
  return { language: 'mojo', compiler: 'Mojo 1.2.0', outcome: 'ok', stdout: '', ...details };
}

describe('the output of a program that succeeds', () => {
  test.each([
    ['is the same', 'a\nb', 'a\nb\n'],
    ['has spaces at the ends of lines', 'a\nb ', 'a  \nb\n'],
    ['has Windows line ends', 'a\nb', 'a\r\nb\r\n'],
    ['has blank lines at either end', '\na\nb', '\n\na\nb\n\n\n'],
    ['is empty, as the block is', '', '\n'],
  ])('agrees with the block if it %s', (_, block, stdout) => {
    expect(judge(program(block), run({ stdout }))).toBeUndefined();
  });

  test.each([
    ['after the last', 'a\nb', 'a\nb\nc\n', 3, 'nothing', '`c`'],
    ['that repeats the last', 'a', 'a\na\n', 2, 'nothing', '`a`'],
    ['after a blank one', 'a', 'a\n\nb\n', 2, 'nothing', 'a blank line'],
    ['before the first', 'a\nb', 'c\na\nb\n', 1, '`a`', '`c`'],
    ['in the middle', 'a\nb', 'a\nc\nb\n', 2, '`b`', '`c`'],
    ['that is blank, in the middle', 'a\nb', 'a\n\nb\n', 2, '`b`', 'a blank line'],
    ['where the block is empty', '', 'a\n', 1, 'nothing', '`a`'],
  ])('is wrong with an extra line %s', (_, block, stdout, line, expected, actual) => {
    const problem = judge(program(block), run({ stdout }));
    expect(problem).toMatchObject({ code: 'wrong-output', span: OUTPUT_FENCE });
    expect(problem?.message).toContain(
      `Line ${line} of this block has ${expected}, but the program printed ${actual}.`,
    );
  });

  test.each([
    ['lacks the last line', 'a\nb', 'a\n'],
    ['lacks every line', 'a', ''],
    ['has the lines in another order', 'a\nb', 'b\na\n'],
    ['goes on within a line', 'a', 'ab\n'],
    ['is indented differently', 'a\nb', 'a\n  b\n'],
  ])('is wrong if it %s', (_, block, stdout) => {
    expect(judge(program(block), run({ stdout }))?.code).toBe('wrong-output');
  });

  test('is not checked on a page without an output block', () => {
    expect(judge(program(), run({ stdout: 'anything\n' }))).toBeUndefined();
  });

  test('is quoted only in part where a line is very long', () => {
    const problem = judge(program('a'), run({ stdout: 'x'.repeat(1000) }));
    expect(problem?.message).toContain(`\`${'x'.repeat(200)}…\``);
  });

  test('can be written into the block, unless the block comes from a file', () => {
    const inline = program('a');
    const included = { ...inline, output: { ...inline.output!, included: 'out.txt' } };
    const record = run({ stdout: 'b\n' });
    expect(judge(inline, record)?.message).toContain('`--run --update`');
    expect(judge(included, record)?.message).toContain('Mend the example or `out.txt`.');
  });
});

describe('a program that should fail', () => {
  const failed = run({
    outcome: 'error',
    stdout: 'starting\n',
    stderr: 'main.mojo:2:5: error: unknown name\n    prnt(1)\n',
  });

  test.each(['error: unknown name', 'starting\nunknown name\n  prnt(1)', 'error\nunknown'])(
    'may quote any parts of what it printed, in order: %j',
    (block) => {
      expect(judge(program(block, true), failed)).toBeUndefined();
    },
  );

  test.each([
    ['what it did not print', 'error: wrong type'],
    ['parts in another order', 'prnt(1)\nunknown name'],
    ['one part twice', 'unknown name\nunknown name'],
  ])('may not quote %s', (_, block) => {
    expect(judge(program(block, true), failed)?.code).toBe('wrong-output');
  });

  test('is reported if it succeeds', () => {
    const problem = judge(program(undefined, true), run({}));
    expect(problem).toMatchObject({ code: 'run-failed', span: CODE_FENCE });
    expect(problem?.message).toContain('should fail, but ran with Mojo 1.2.0');
  });

  test('has its standard output and then its errors written into the block', () => {
    expect(printed(failed)).toBe('starting\nmain.mojo:2:5: error: unknown name\n    prnt(1)');
  });
});

test('an unexpected failure is reported from its first error on, even if the output agrees', () => {
  const record = run({ outcome: 'error', stdout: 'a\n', stderr: 'compiling\nerror: bad\nhere\n' });
  const problem = judge(program('a'), record);
  expect(problem).toMatchObject({ code: 'run-failed', span: CODE_FENCE });
  expect(problem?.message.split('\n').slice(1)).toEqual(['error: bad', 'here']);
});

test.each([
  ['time-limit', 'time limit of 60 s'],
  ['output-limit', 'output limit of 60 bytes'],
] as const)('a run that is stopped at the %s is not the expected failure', (outcome, message) => {
  const problem = judge(program(undefined, true), run({ outcome, limit: 60 }));
  expect(problem?.code).toBe('run-failed');
  expect(problem?.message).toContain(message);
});
