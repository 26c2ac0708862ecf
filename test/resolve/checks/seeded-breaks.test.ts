import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { locate } from '../../../src/model/diagnostic.ts';
import {
  DALE_MODULES,
  GEOMETRY,
  GREETINGS,
  HYLO_STANDARD,
  MOJO_STANDARD,
  page,
  resolverOf,
} from '../samples.ts';

/**
 * Correct programs, with the places at which a test may break them.
 * - `«code:text»` is a name to misspell or a sign to drop. `code` must then be reported there.
 * - `«code@text»` stays as it is, while each `‹a|b›` of its program turns from `a` into `b`.
 *   `code` must then be reported at `text`.
 */
const PROGRAMS: [language: string, files: Record<string, string>][] = [
  [
    'mojo',
    {
      'main.mojo': `_ = "é🔥"; from «unknown-module:geometry» import «not-exported:Vector2», «not-exported:Circle»
from geometry.«unknown-module:vector» import «not-exported:merge» as join
from std.«unknown-module:collections» import («not-exported:Queue»,
    «not-exported:List»)
def main():
    print("日本語"); from geometry.«unknown-module:shapes» import «not-exported:Circle»`,
    },
  ],
  [
    'mojo',
    {
      'main.mojo': 'from «unknown-module:tally» import «not-exported:count»',
      'tally.mojo': 'def count(): ...',
    },
  ],
  [
    'mojo',
    {
      'main.mojo': `def pad(text: String‹, width: Int|›):
    """Pads «naïve» text 🔥.

    Args:
        text: Ünïcödé.
        «doc-mismatch@width»: The width.
    """
    pass`,
    },
  ],
  [
    'hylo',
    {
      'Main.hylo': `/* 🔥 é */ import «unknown-module:Greetings»
public fun main() {
  var (a, ü) = (1, 2)
  var card = Card()
  var all = Array<Int>()
  print("日本語"); swap(«missing-mutation-mark:&»a, «missing-mutation-mark:&»ü)
  print("🔥"); &card.sign(by: "é"); fill(«missing-mutation-mark:&»card)
  fill(«missing-mutation-mark:&»card)
  &all.append(1)
  «missing-mutation-mark:&»all[0] += 1
}`,
    },
  ],
  [
    'hylo',
    {
      'App/a.hylo': 'import Lib\npublic fun main() { print("é🔥"); «not-visible@hail»() }',
      'Lib/b.hylo': '‹public |›fun hail() {}',
    },
  ],
  [
    'hylo',
    {
      'App/a.hylo':
        'import Lib\nfun f(_ box: Box) { print("日本語"); print(box.«not-visible@size») }',
      'Lib/b.hylo': 'public type Box { ‹public |›var size: Int }',
    },
  ],
  [
    'hylo',
    {
      'a.hylo':
        '/// Moves 🔥.\n///\n/// - Parameters:\n///   - «doc-mismatch@steps»: Ünïcödé.\nfun move(‹_ steps: Int|›) {}',
    },
  ],
  [
    'dale',
    {
      'main.dt':
        '#| é🔥 |# (import «unknown-module:shapes» («not-exported:Point» «not-exported:nudge» util.«not-exported:area»))',
    },
  ],
  [
    'dale',
    {
      'main.dt':
        '(import lib) (def main (fn extern-c int (void) (show "é🔥" («not-visible@answer»))))',
      'lib.dt': '(module lib) (def answer (fn ‹extern|intern› int (void) 42))',
    },
  ],
];

const PLACE = /«([a-z-]+)([:@])(.*?)»/g;
const BREAKS = PROGRAMS.flatMap(([language, files]) =>
  Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(PLACE)].map(({ index, 1: code, 2: separator, 3: word }) => ({
      language,
      files,
      path,
      index,
      code,
      separator,
      word: word!,
    })),
  ),
);

const TYPOS = [
  (word: string, at: number) => word.slice(0, at) + word.slice(at + 1),
  (word: string, at: number) => `${word.slice(0, at)}z${word.slice(at + 1)}`,
  (word: string, at: number) => word.slice(0, at) + word[at] + word.slice(at),
];

const resolver = resolverOf([GEOMETRY, MOJO_STANDARD, GREETINGS, HYLO_STANDARD, DALE_MODULES]);
const plain = (text: string, broken: boolean) =>
  text.replace(PLACE, '$3').replace(/‹(.*?)\|(.*?)›/g, broken ? '$2' : '$1');

function check(language: string, files: { path: string; text: string }[]) {
  return page(
    resolver,
    language,
    files.map((file) => ({ ...file, program: 'p' })),
  )
    .flatMap(({ problems }, index) => locate(files[index]!, problems))
    .map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
}

test('the programs give no warning as they are', () => {
  for (const [language, files] of PROGRAMS) {
    expect(
      check(
        language,
        Object.entries(files).map(([path, text]) => ({ path, text: plain(text, false) })),
      ),
    ).toEqual([]);
  }
});

test('each of 200 seeded breaks is reported with its code, line and column', async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom(...BREAKS),
      fc.constantFrom(...TYPOS),
      fc.nat(),
      (chosen, typo, place) => {
        const { language, files, path, index, code, separator, word } = chosen;
        const isRemote = separator === '@';
        const misspelt = word === '&' ? '' : typo(word, place % word.length);
        const source = files[path]!;
        const before = plain(source.slice(0, index), isRemote);
        const text =
          before +
          (isRemote ? word : misspelt) +
          plain(source.slice(source.indexOf('»', index) + 1), isRemote);
        const lines = before.split('\n');
        const broken = Object.entries(files).map(([name, other]) => ({
          path: name,
          text: name === path ? text : plain(other, isRemote),
        }));
        expect(check(language, broken)).toEqual([
          `${path}:${lines.length}:${[...lines.at(-1)!].length + 1} ${code}`,
        ]);
      },
    ),
    { seed: 4, numRuns: 200 },
  );
});
