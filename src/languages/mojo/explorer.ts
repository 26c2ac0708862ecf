/** Chooses the compiler at Compiler Explorer that accepts a program's syntax. */
import type { Explorer } from '../../model/adapter.ts';
import { oldSyntaxIn } from './old-syntax.ts';
import { parse } from './parse.ts';
import { ANY_RELEASE, parseRange, releasesIn, verdictOn } from './releases/range.ts';
import { RELEASES } from './releases/releases.ts';

const NIGHTLY = 'mojo_nightly';

/** The ids of the releases that Compiler Explorer has. Its nightly stands in for the newest. */
const COMPILERS = new Map([
  ['0.25.6', 'mojo_0_25_6_0'],
  ['0.25.7', 'mojo_0_25_7_0'],
  ['0.26.1', 'mojo_0_26_1_0'],
  ['0.26.2', 'mojo_0_26_2_0'],
  ['1.0.0b1', 'mojo_1_0_0b1'],
  ['1.0.0b2', 'mojo_1_0_0b2'],
  ['1.0.0', 'mojo_1_0_0'],
  ['1.1.0', 'mojo_1_1_0'],
  [RELEASES.at(-1)?.version, NIGHTLY],
]);

/** A linked program imports only the standard library, so any other root is a module of that. */
const IMPORT_WITHOUT_ROOT = /^[ \t]*(?:from (?!std\b)[\w.]+ import\b|import (?!std\b)\w)/m;

/** Takes the newest release that the version allows and that rejects none of the spellings. */
function compilerFor(text: string, version: string | undefined): string | undefined {
  const allowed = parseRange(version ?? '*') ?? ANY_RELEASE;
  const parsed = parse(text, { bodies: true, fragment: true });
  const omitsRoot = IMPORT_WITHOUT_ROOT.test(text);

  const release = releasesIn(allowed).findLast((candidate) => {
    if (!COMPILERS.has(candidate.version)) return false;
    const index = RELEASES.indexOf(candidate);
    const range = { oldest: index, newest: index, startsEarlier: false, isBetween: false };
    if (omitsRoot && verdictOn('import without std', range) === 'rejected') return false;
    const problems = oldSyntaxIn({ text, parsed, range, words: candidate.version });
    return problems.every(({ code }) => code !== 'old-syntax');
  });
  return release && COMPILERS.get(release.version);
}

export const explorer: Explorer = { language: 'mojo', compiler: NIGHTLY, compilerFor };
