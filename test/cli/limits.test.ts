import { expect, it } from 'vitest';
import { COMMAND, runProgram, writeProject } from '../support/project.ts';

const DEEP = 20_000;
const nested = `${'('.repeat(DEEP)}1${')'.repeat(DEEP)}`;
const includes = Array.from({ length: 40 }, (_, n) => [
  `d/part${n}.dt`,
  `(include "part${n + 1}.dt")\n`,
]);

it('reports input past each limit and reads the rest, with capped memory and CPU time', async () => {
  const root = writeProject({
    'langtour.yaml': 'libraries: [H, m, d]',
    'H/Deep.hylo': `public let deep = ${nested}\npublic fun kept() {}\n`,
    'm/__init__.mojo': `comptime deep = ${nested}\n\ndef kept(): pass\n`,
    'd/deep.dt': `(module deep)\n(def deep (var extern int ${nested}))\n`,
    'd/chain.dt': '(module chain)\n(include "part0.dt")\n',
    ...Object.fromEntries(includes),
    'docs/big.md': 'x'.repeat(2 ** 24 + 1),
    'docs/quotes.md': `${'>'.repeat(DEEP)} deep\n`,
    'docs/index.md': `# Fine\n\n[\`H.kept\`] and [\`m.kept\`]\n\n\`\`\`mojo\nvar long = [${'1, '.repeat(100_000)}]\nprint${nested}\n\`\`\`\n`,
  });
  const command = [process.execPath, '--max-old-space-size=256', COMMAND, 'build', root];
  const { status, stderr } = await runProgram('sh', [
    '-c',
    'ulimit -t 120; exec "$@"',
    'sh',
    ...command,
  ]);
  const reported = [...stderr.matchAll(/^(\S+?):\d+:\d+ \w+ (\S+)$/gm)].map(
    ([, file, code]) => `${file.replace(/\d+/, '')} ${code}`,
  );
  expect(status).toBe(1);
  expect([...new Set(reported)]).toEqual([
    'H/Deep.hylo syntax',
    'd/deep.dt syntax',
    'd/part.dt limit-exceeded',
    'docs/big.md limit-exceeded',
    'docs/quotes.md limit-exceeded',
    'm/__init__.mojo syntax',
  ]);
});
