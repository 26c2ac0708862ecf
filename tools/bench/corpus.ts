import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MODULES = 20;
const LESSONS_PER_FOLDER = 25;
const EXAMPLES_PER_LESSON = 5;
const WORDS =
  `value binding module package import owner copy move borrow lifetime trait struct method field argument caller
  callee result scope name type compile run memory buffer index slice range loop branch error test library program file
  public private mutable constant generic vector scalar`.split(/\s+/);

/** Seeded, so that a corpus is the same on every machine. */
class Dice {
  #state = 1;

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return (this.#state >>> 8) % limit;
  }

  word(): string {
    return WORDS[this.below(WORDS.length)] ?? '';
  }

  sentence(): string {
    return `${capitalized(Array.from({ length: 9 + this.below(9) }, () => this.word()).join(' '))}.`;
  }

  paragraph(): string {
    return [this.sentence(), this.sentence(), this.sentence()].join(' ');
  }
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Below `docs/`, without the extension. */
export function lessonPath(lesson: number): string {
  const padded = (value: number): string => String(value).padStart(4, '0');
  return `part-${padded(Math.floor(lesson / LESSONS_PER_FOLDER))}/lesson-${padded(lesson)}`;
}

function tallyModule(n: number, dice: Dice): string {
  const doc = (): string => `"""${dice.sentence()}"""`;
  return [
    doc(),
    '',
    '',
    `struct Tally${n}(Copyable):`,
    `    ${doc()}`,
    '',
    '    var total: Int',
    `    ${doc()}`,
    '',
    '    def __init__(out self, start: Int):',
    `        ${doc()}`,
    '        self.total = start',
    '',
    '    def add(mut self, amount: Int):',
    `        ${doc()}`,
    '        self.total += amount',
    '',
    '',
    `def merge${n}(mut into: Tally${n}, other: Tally${n}):`,
    `    """${dice.sentence()}`,
    '',
    '    Args:',
    `        into: ${dice.sentence()}`,
    `        other: ${dice.sentence()}`,
    '    """',
    '    into.add(other.total)',
    '',
  ].join('\n');
}

/** No two examples are alike, so that a cache keyed on content gains nothing on a cold build. */
function section(lesson: number, index: number, dice: Dice): string {
  const prose = `## ${capitalized(dice.word())} ${dice.word()} ${index + 1}\n\n${dice.paragraph()}`;
  const n = dice.below(MODULES);
  const [from, into] = [`${dice.word()}_${lesson}`, `${dice.word()}_of_${index}`];
  return [
    prose,
    '',
    '```mojo',
    `from tallies import Tally${n}, merge${n}`,
    '',
    'def main():',
    `    # ${dice.sentence()}`,
    `    var ${from} = Tally${n}(${dice.below(1000)})`,
    `    var ${into} = Tally${n}(${dice.below(1000)})`,
    `    for i in range(${2 + dice.below(20)}):`,
    `        ${from}.add(i * ${1 + dice.below(9)})`,
    `    merge${n}(${into}, ${from})`,
    `    print("${dice.word()} ${dice.word()}", ${into}.total)`,
    '```',
  ].join('\n');
}

/** Writes a project of so many Mojo lessons, and the library that their examples import. */
export function writeCorpus(root: string, lessons: number): void {
  const dice = new Dice();
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const modules = [...Array(MODULES).keys()];
  write('langtour.yaml', 'title: Benchmark\npages: docs\nlibraries:\n  - path: tallies\n');
  write(
    'tallies/__init__.mojo',
    modules.map((n) => `from .tally${n} import Tally${n}, merge${n}\n`).join(''),
  );
  for (const n of modules) write(`tallies/tally${n}.mojo`, tallyModule(n, dice));
  write('docs/index.md', `---\ntitle: Benchmark\n---\n\n${dice.paragraph()}\n`);
  for (let lesson = 0; lesson < lessons; lesson++) {
    const other = dice.below(lessons);
    const sections = Array.from({ length: EXAMPLES_PER_LESSON }, (_, index) =>
      section(lesson, index, dice),
    );
    const opening = `${dice.paragraph()} See also [lesson ${other}](/${lessonPath(other)}/).`;
    write(
      `docs/${lessonPath(lesson)}.md`,
      `---\ntitle: Lesson ${lesson}\n---\n\n${[opening, ...sections].join('\n\n')}\n`,
    );
  }
}
