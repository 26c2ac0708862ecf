/** When a call of a Dale function that exists only at compile time (`cto`) is reported. */
import { expect, test } from 'vitest';
import { checkProject } from '../../support/project.ts';
import { examplesWith, library, page, resolverOf } from '../samples.ts';

const MODULES = library('modules', {
  'base.dt': `(module base)
(def build (fn (attr cto) extern int (void) 0))
(def either (fn (attr cto) extern int ((n int)) 0))
(def either (fn extern int ((n float)) 0))
(def quote-it (macro extern (form) form))`,
  'tools.dt': `(module tools (attr cto))
(include "part.dt")
(def own (fn extern int (void) 0))`,
  'part.dt': `(def included (fn extern int (void) 0))
(def expand (macro extern (void)
  (qq do
    #|
    @fn generated

    Runs in the program.
    |#
    (def generated (fn extern int (void) 0)))))`,
});
const { dale } = examplesWith(MODULES);
const inMain = (body: string) =>
  dale(`(import base) (import tools) (def main (fn extern-c int (void) ${body}))`);

test.each(['build', 'own', 'included'])('a run-time call of `%s` is reported', (name) => {
  expect(inMain(`(${name})`).warnings).toEqual([`cto-at-runtime ${name}`]);
});

test.each([
  ['a call that may mean a run-time overload', '(either unknown)'],
  ['a call that fits no overload', '(build 1 2)'],
  ['a macro of a compile-time module', '(expand)'],
  ['a function that such a macro generates', '(generated)'],
  ["a call in a macro's argument", '(quote-it (build))'],
  ['a quoted call', '(q (build))'],
])('%s is not reported', (_, body) => {
  expect(inMain(body).warnings).toEqual([]);
});

test.each([
  ["a global variable's value", '(def v (var intern int (build)))'],
  ['an inner scope of a macro', '(def m (macro intern (void) (new-scope (build))))'],
  ["a macro's variable", '(def m (macro intern (void) (def n (var auto int (build)))))'],
])('%s is computed at compile time', (_, code) => {
  expect(dale('(import base)', code).warnings).toEqual([]);
});

test('a compile-time module may call its own functions', () => {
  const blocks = page(resolverOf(), 'dale', [
    {
      path: 'tools.dt',
      text: '(module tools (attr cto)) (def f (fn extern int (void) (g))) (def g (fn extern int (void) 0))',
    },
  ]);
  expect(blocks[0]!.warnings).toEqual([]);
});

test('a project reports the call of a function that a compile-time module includes', async () => {
  const diagnostics = await checkProject({
    'src/tools.dt': '(module tools (attr cto))\n(include "part.dt")',
    'src/part.dt': '(def part (fn extern int (void) 1))',
    'docs/index.md': '```dale\n(import tools)\n(def main (fn extern-c int (void) (part)))\n```',
  });
  expect(diagnostics).toMatchObject([{ code: 'cto-at-runtime', line: 3, column: 36 }]);
});
