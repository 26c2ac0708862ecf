/**
 * Finds which spellings a compiler accepts. Each probe is a module that is valid in every release
 * but for one spelling, and one compilation judges them all.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Spelling, Verdict } from '../../src/languages/mojo/releases/releases.ts';
import { diagnosticsOfPackage } from './compiler.ts';

const inStruct = (head: string, member: string): string =>
  `struct S:\n    var n: Int\n    def ${head}:\n        ${member}`;
const inBody = (...lines: string[]): string => ['def f():', ...lines].join('\n    ');

const PROBES: Record<Spelling, string> = {
  fn: 'fn f():\n    pass',
  let: inBody('let n = 1', 'print(n)'),
  alias: 'alias N = 1',
  comptime: 'comptime N = 1',
  inout: 'def f(inout n: Int):\n    n = 1',
  borrowed: 'def f(borrowed n: Int):\n    pass',
  read: 'def f(read n: Int):\n    pass',
  imm: 'def f(imm n: Int):\n    pass',
  owned: 'def f(owned n: Int):\n    pass',
  'named result': 'def f() -> Int as n:\n    n = 1',
  'untyped argument': 'def f(n):\n    pass',
  'implicit raises': inBody('raise Error("no")'),
  'implicit variable': inBody('n = 1', 'print(n)'),
  'bare parameter': 'struct S[n: Int]:\n    def f(self) -> Int:\n        return n',
  'Self parameter': 'struct S[n: Int]:\n    def f(self) -> Int:\n        return Self.n',
  '@value': '@value\nstruct S:\n    var n: Int',
  '@register_passable': '@register_passable\nstruct S:\n    var n: Int',
  '@register_passable("trivial")': '@register_passable("trivial")\nstruct S:\n    var n: Int',
  RegisterPassable: 'struct S(TrivialRegisterPassable):\n    var n: Int',
  '@parameter if': inBody('@parameter', 'if True:', '    pass'),
  '@parameter for': inBody('@parameter', 'for _ in range(2):', '    pass'),
  'comptime if': inBody('comptime if True:', '    pass'),
  '@parameter': inBody('@parameter', 'def g():', '    pass', 'g()'),
  '@__parameter': inBody('@__parameter', 'def g():', '    pass', 'g()'),
  '@doc_private': '@doc_private\ndef f():\n    pass',
  '@doc_hidden': '@doc_hidden\ndef f():\n    pass',
  __copyinit__: inStruct('__copyinit__(out self, copy: Self)', 'self.n = copy.n'),
  __moveinit__: inStruct('__moveinit__(out self, deinit take: Self)', 'self.n = take.n'),
  'copy initializer': 'def f(text: String) -> String:\n    return String(copy=text)',
  'move initializer': 'def f(var text: String) -> String:\n    return String(move=text^)',
  __del__: inStruct('__del__(deinit self)', 'pass'),
  __deinit__: inStruct('__deinit__(deinit self)', 'pass'),
  __comptime_assert: inBody('__comptime_assert True'),
  'comptime assert': inBody('comptime assert True'),
  __type_of: 'def f(n: Int, m: __type_of(n)):\n    pass',
  type_of: 'def f(n: Int, m: type_of(n)):\n    pass',
  __origin_of: 'def f(n: String) -> ref [__origin_of(n)] String:\n    return n',
  origin_of: 'def f(n: String) -> ref [origin_of(n)] String:\n    return n',
  'import without std': `from math import sqrt\n${inBody('print(sqrt(4.0))')}`,
  'import with std': `from std.math import sqrt\n${inBody('print(sqrt(4.0))')}`,
  // A compiler reports a missing `std` only once, so this must follow the probe above.
  'prelude through a package': `from std.time import List\n${inBody('_ = List[Int]()')}`,
};

/** While `def` raises by itself, these must be declared with `fn`. */
const NEVER_RAISING = /def (__(?:copyinit|moveinit|del|deinit)__)/;

export function runProbes(folder: string): Record<Spelling, Verdict> {
  const probes = Object.entries(PROBES).flatMap(([spelling, text]) => {
    const texts = new Set([text, text.replace(NEVER_RAISING, 'fn $1')]);
    return [...texts].map((variant) => ({ spelling, text: variant }));
  });
  const packageFolder = join(folder, 'probes');
  rmSync(packageFolder, { recursive: true, force: true });
  mkdirSync(packageFolder);
  writeFileSync(join(packageFolder, '__init__.mojo'), '');
  for (const [index, { text }] of probes.entries()) {
    writeFileSync(join(packageFolder, `probe${index}.mojo`), `${text}\n`);
  }

  const findings = diagnosticsOfPackage(packageFolder);
  const verdicts = probes.map((_, index): Verdict => {
    const own = findings.filter(({ file }) => basename(file) === `probe${index}.mojo`);
    if (own.some(({ kind }) => kind === 'error')) return 'rejected';
    return own.some(({ kind }) => kind === 'warning') ? 'deprecated' : 'accepted';
  });
  const bestVerdict = (spelling: string): Verdict => {
    const own = verdicts.filter((_, index) => probes[index]?.spelling === spelling);
    return (['accepted', 'deprecated'] as const).find((one) => own.includes(one)) ?? 'rejected';
  };
  const entries = Object.keys(PROBES).map((spelling) => [spelling, bestVerdict(spelling)]);
  return Object.fromEntries(entries) as Record<Spelling, Verdict>;
}
