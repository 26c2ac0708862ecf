import { describe, expect, it } from 'vitest';
import { dale } from '../../../src/languages/dale/adapter.ts';
import { parse } from './syntax-tree.ts';

function layOut(files, library = {}) {
  const parsed = Object.entries(files).map(([path, text]) => ({ path, text, parsed: parse(text) }));
  return dale.modules(parsed, { name: 'lib', standard: false, example: false, ...library });
}

describe('layout', () => {
  it('names a module by its form, not by its file', () => {
    expect(layOut({ 'a/b.dt': '(module shapes)' })).toMatchObject([
      { path: ['shapes'], files: ['a/b.dt'] },
    ]);
  });

  it('says whether a module is compile-time only, and which files `-c` makes', () => {
    const [cto, plain] = layOut({ 'm.dt': '(module m (attr cto))', 'n.dt': '(module n)' });
    const [compileTimeOnly, outputs] = cto.facts;
    expect(compileTimeOnly.text).toMatch(/^Yes/);
    expect(plain.facts[0].text).toMatch(/^No/);
    expect(outputs.text.match(/libm[^`]*/g)).toEqual([
      'libm.dtm',
      'libm.bc',
      'libm-nomacros.bc',
      'libm.o',
      'libm-nomacros.o',
      'libm.so',
      'libm-nomacros.so',
    ]);
  });

  it('makes one module of its files for several platforms', () => {
    expect(layOut({ 'linux/os.dt': '(module os)', 'darwin/os.dt': '(module os)' })).toMatchObject([
      { path: ['os'], badges: { 'linux/os.dt': 'linux', 'darwin/os.dt': 'darwin' } },
    ]);
  });

  it('gives an included file no module, and hides a program', () => {
    const layouts = layOut({
      'm.dt': '(module m) (include "part.dt")',
      'part.dt': '(once part)',
      'tool.dt': '(def main (fn extern-c int (void) 0))',
    });
    expect(layouts.map(({ path, hidden }) => [path[0], hidden === true])).toEqual([
      ['m', false],
      ['tool', true],
    ]);
  });

  it('needs no import for the runtime module of the standard library', () => {
    const files = { 'drt.dt': '(module drt)' };
    expect(layOut(files, { standard: true })[0].prelude).toBe(true);
    expect(layOut(files, { standard: false })[0].prelude).toBeUndefined();
  });
});

it('finds one library in each top folder, leaving out tests and samples', () => {
  expect(dale.findLibraries(['src/a.dt', 'src/linux/b.dt', 't/a.dt', 'eg/demo/a.dt'])).toEqual([
    { path: 'src' },
  ]);
  expect(dale.findLibraries(['modules/drt.dt'])).toEqual([
    { path: 'modules', name: 'dale', standard: true },
  ]);
});

it('compiles the modules that a program needs before their importers, and no others', () => {
  const commands = dale.runner.commands({
    entry: '-main.dt',
    files: [
      { path: '-main.dt', text: '(import top) (import base) (import cstdio)' },
      { path: 'top.dt', text: '(module top) (import base)' },
    ],
    libraries: [
      {
        name: 'l',
        folder: 'lib',
        files: [
          { path: 'b.dt', text: '(module base) (import top)' },
          { path: 'c.dt', text: '(module unused)' },
        ],
      },
    ],
  });
  expect(commands.map((command) => command.join(' '))).toEqual([
    'dalec -c ./lib/b.dt',
    'dalec -c ./top.dt',
    'dalec -o langtour-program ./-main.dt',
    './langtour-program',
  ]);
});

it('tells the compiler where to find included files', () => {
  const files = [
    { path: 'app/main.dt', text: '(include "part.dt")' },
    { path: 'app/part.dt', text: '(once part)' },
  ];
  expect(dale.runner.commands({ entry: 'app/main.dt', files, libraries: [] })[0].join(' ')).toBe(
    'dalec -I ./ -I ./app -o langtour-program ./app/main.dt',
  );
});
