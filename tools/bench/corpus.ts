/** Generates the benchmark's project: Mojo lessons, and the library that their examples import. */
import { join } from 'node:path';
import { writeFileIn } from './files.ts';

const MODULES = 20;
const LESSONS_PER_FOLDER = 25;
const EXAMPLES_PER_LESSON = 5;
const WORDS = `value binding module package import owner copy move borrow lifetime trait struct
  method field argument caller callee result scope name type compile run memory buffer index slice
  range loop branch error test library program file public private mutable constant generic vector
  scalar`.split(/\s+/);

/** Random numbers and filler text. The seed is fixed, so a corpus is the same on every machine. */
class RandomText {
  #state = 1;

  /** Returns a whole number less than `limit`, from a linear congruential generator. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return (this.#state >>> 8) % limit;
  }

  word(): string {
    return WORDS[this.below(WORDS.length)] ?? '';
  }

  sentence(): string {
    const length = 9 + this.below(9);
    const words = Array.from({ length }, () => this.word());
    return `${capitalized(words.join(' '))}.`;
  }

  paragraph(): string {
    return [this.sentence(), this.sentence(), this.sentence()].join(' ');
  }
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Returns a lesson's path below `docs/`, without the extension. */
export function lessonPath(lesson: number): string {
  const padded = (value: number): string => String(value).padStart(4, '0');
  return `part-${padded(Math.floor(lesson / LESSONS_PER_FOLDER))}/lesson-${padded(lesson)}`;
}

export function lessonFile(root: string, lesson: number): string {
  return join(root, 'docs', `${lessonPath(lesson)}.md`);
}

function tallyModule(n: number, random: RandomText): string {
  const doc = (): string => `"""${random.sentence()}"""`;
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
    `    """${random.sentence()}`,
    '',
    '    Args:',
    `        into: ${random.sentence()}`,
    `        other: ${random.sentence()}`,
    '    """',
    '    into.add(other.total)',
    '',
  ].join('\n');
}

/** No two examples are alike, so that a cache keyed on content gains nothing on a cold build. */
function section(lesson: number, index: number, random: RandomText): string {
  const heading = `## ${capitalized(random.word())} ${random.word()} ${index + 1}`;
  const prose = random.paragraph();
  const n = random.below(MODULES);
  const from = `${random.word()}_${lesson}`;
  const into = `${random.word()}_of_${index}`;
  return [
    heading,
    '',
    prose,
    '',
    '```mojo',
    `from tallies import Tally${n}, merge${n}`,
    '',
    'def main():',
    `    # ${random.sentence()}`,
    `    var ${from} = Tally${n}(${random.below(1000)})`,
    `    var ${into} = Tally${n}(${random.below(1000)})`,
    `    for i in range(${2 + random.below(20)}):`,
    `        ${from}.add(i * ${1 + random.below(9)})`,
    `    merge${n}(${into}, ${from})`,
    `    print("${random.word()} ${random.word()}", ${into}.total)`,
    '```',
  ].join('\n');
}

function lessonPage(lesson: number, lessonCount: number, random: RandomText): string {
  const linked = random.below(lessonCount);
  const sections = Array.from({ length: EXAMPLES_PER_LESSON }, (_, index) =>
    section(lesson, index, random),
  );
  const link = `[lesson ${linked}](/${lessonPath(linked)}/)`;
  const introduction = `${random.paragraph()} See also ${link}.`;
  return `---\ntitle: Lesson ${lesson}\n---\n\n${[introduction, ...sections].join('\n\n')}\n`;
}

export function writeCorpus(root: string, lessonCount: number): void {
  const random = new RandomText();
  const write = (path: string, text: string): void => writeFileIn(root, path, text);
  write('langtour.yaml', 'title: Benchmark\npages: docs\nlibraries:\n  - path: tallies\n');

  const modules = [...Array(MODULES).keys()];
  const reExports = modules.map((n) => `from .tally${n} import Tally${n}, merge${n}\n`);
  write('tallies/__init__.mojo', reExports.join(''));
  for (const n of modules) write(`tallies/tally${n}.mojo`, tallyModule(n, random));

  write('docs/index.md', `---\ntitle: Benchmark\n---\n\n${random.paragraph()}\n`);
  for (let lesson = 0; lesson < lessonCount; lesson++) {
    write(`docs/${lessonPath(lesson)}.md`, lessonPage(lesson, lessonCount, random));
  }
}
