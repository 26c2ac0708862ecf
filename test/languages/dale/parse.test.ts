import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { nodesOf, parse } from './syntax-tree.ts';

const WORDS = `def fn macro struct var extern intern auto attr cto module import include namespace
  using-namespace do let for cond mfor qq uq q core @:@ # p ref const array-of def-enum def-variant
  def-concept def-concept-macro instantiate void rest ... \\ a b a.b .a 1 "s"`.split(/\s+/);
const COMMENTS = [
  '#| @fn a |#',
  '#|\n@struct (a b)\n@param a x\n@param-type (p a)\n|#',
  '#| @macro a.b.c |#',
  '#| Text. |#',
];

const { form } = fc.letrec((tie) => ({
  form: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(...WORDS, ...COMMENTS),
    fc.array(tie('form'), { maxLength: 6 }).map((forms) => `(${forms.join(' ')})`),
  ),
}));
const STRAY_PIECES = ['(', '(', ')', ' ', '\n', '"', '#|', '|#', '#\\', ';', '😀'];
const noise = fc.array(fc.constantFrom(...WORDS, ...COMMENTS, ...STRAY_PIECES), {
  maxLength: 60,
  size: 'max',
});

/** Every span in a tree, including the source ranges of mapped texts. */
function spansOf(tree) {
  if (typeof tree !== 'object' || tree === null) return [];
  if ('from' in tree) return [{ start: tree.from, end: tree.from + tree.length }];
  return 'start' in tree ? [tree] : Object.values(tree).flatMap(spansOf);
}

it.each([
  ['forms', fc.array(form).map((forms) => forms.join('\n'))],
  ['noise', noise.map((parts) => parts.join(''))],
  ['any text', fc.string({ unit: 'binary' })],
])('never throws on %s, keeps spans in range and points each use at its name', async (_, texts) => {
  await fc.assert(
    fc.property(texts, fc.boolean(), (text, fragment) => {
      const parsed = parse(text, { fragment });
      const isInRange = ({ start, end }) => start >= 0 && start <= end && end <= text.length;
      expect(spansOf(parsed).filter((span) => !isInRange(span))).toEqual([]);

      const uses = nodesOf(parsed.items).filter(({ node }) => node === 'name' || node === 'member');
      const isMisplaced = ({ name, span }) => text.slice(span.start, span.end) !== name;
      expect([...parsed.keywords, ...uses].filter(isMisplaced)).toEqual([]);
    }),
    { seed: 3, numRuns: 400 },
  );
});
