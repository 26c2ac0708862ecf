import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hylo } from '../../../src/languages/hylo/adapter.ts';
import { LIMITS } from '../../../src/model/limits.ts';
import { nodes, parse } from './syntax-tree.ts';

describe('a Hylo file with a syntax error', () => {
  it.each([
    'public fun broken(_ x: Int {\n  x\n}',
    'public fun broken() {\n  if x {\n    y\n}',
    'public type Broken {\n  public fun f() {}',
    'public fun broken() {}\n}',
    'public fun broken() { print("open) }',
    'public fun (((',
    'public type',
    'public fun broken<T: (x: Int) ->',
    'public let broken: =',
    '%% ??? what is this',
    'public fun broken() { let = = }',
  ])('keeps what surrounds %j', (broken) => {
    const text = [
      'public fun before() {}',
      broken,
      '',
      '/// Doc.',
      'public fun after() { print("x") }',
      '',
    ].join('\n');
    const { items, problems } = parse(text, { bodies: false });
    expect(items.map(({ name }) => name)).toEqual(expect.arrayContaining(['before', 'after']));
    expect(items.at(-1)).toMatchObject({ visibility: 'public', doc: { summary: 'Doc.' } });
    expect(problems.map(({ code }) => code)).toEqual(['syntax']);
    expect(problems[0].span.start).toBeGreaterThan(text.indexOf('\n'));
    expect(problems[0].span.start).toBeLessThan(text.indexOf('/// Doc'));
  });

  it('keeps the members after a broken one', () => {
    const { items } = parse('type A {\n  fun a(x: {\n  42\n  fun b() {}\n}\nfun c() {}');
    expect(items[0].members.at(-1).name).toBe('b');
    expect(items[1].name).toBe('c');
  });

  it('keeps the members of a type whose head is broken', () => {
    const { items, problems } = parse('trait A B, C {\n  fun a()\n}');
    expect(problems).toHaveLength(1);
    expect(items[0].members[0].name).toBe('a');
  });

  it('still finds the names in syntax that is only planned', () => {
    const text = [
      'fun f() throws: Int {',
      '  do { try g() } catch { print(1) }',
      '  spawn(() => print(type(of: x)))',
      '}',
    ].join('\n');
    const names = nodes(parse(text, { fragment: true }).items)
      .filter(({ node }) => node === 'name')
      .map(({ name }) => name);
    expect(names).toEqual(['Int', 'g', 'print', 'spawn', 'print', 'type', 'x']);
  });
});

function depthOf(value) {
  if (typeof value !== 'object' || value === null) return 0;
  const innerDepth = Math.max(0, ...Object.values(value).map(depthOf));
  return 'node' in value ? innerDepth + 1 : innerDepth;
}

describe.each([
  ['(', ')'],
  ['[', ']'],
  ['g(', ')'],
  ['A<', '>'],
  ['- ', ''],
  ['a ** ', ''],
  ['a + ', ''],
  ['', '.b'],
  ['', '()'],
  ['', ' as T'],
  ['if a { ', ' }'],
  ['if ', ' {}'],
  ['match ', ' {}'],
  ['{ ', ' }'],
  ['while a { ', ' }'],
  ['fun () { ', ' }'],
  ['fun g() { ', ' }'],
  ['type A { ', ' }'],
  ['any ', ''],
  ['spawn ', ''],
  ['() -> ', ''],
  ['fun () -> ', ' {}'],
  ['any P where a == ', ''],
  ['let ', ''],
  ['a::', ''],
])('nesting %j…%j', (open, close) => {
  function nest(count) {
    const innermost = open === 'type A { ' ? '' : 'x';
    const nested = open.repeat(count) + innermost + close.repeat(count);
    return parse(`fun f() { ${nested} }\npublic fun g() {}`);
  }

  it('is reported past the limit, and the rest of the file is still parsed', () => {
    const { items, problems } = nest(5000);
    expect(problems[0].code).toBe('syntax');
    expect(items.at(-1).name).toBe('g');
    expect(depthOf(items)).toBeLessThanOrEqual(2 * LIMITS.nesting + 2);
  });

  if (open !== 'let ') {
    it('is fine below the limit', () =>
      expect(nest(open.startsWith('any P') ? 100 : 200).problems).toEqual([]));
  }
});

const TOKENS = [
  'public fun init type trait struct enum case given extension conformance subscript property',
  'let var inout sink set if else match for in while do return yield where is as any spawn import',
  'memberwise operator infix f x T _ 1 2.5 ( ) [ ] { } < > , : :: ; . & = == -> => + * ... ? !',
  '@a #if #endif " """ ${ ` \\ /* */ // é 😀',
].flatMap((line) => line.split(' '));
const DOC_LINES = ['\n/// - Parameter x:', '\n/// # Returns:', '\n/// ```', '\n///'];

const piece = fc.constantFrom(...TOKENS, ...DOC_LINES, 'fun f(', 'type A {');
const separator = fc.constantFrom('', ' ', ' ', '\n', '\n  ');
const randomCode = fc
  .array(fc.tuple(piece, separator), { maxLength: 60, size: 'max' })
  .map((pairs) => pairs.flat().join(''));

/** The spans and mapped segments in a tree that do not fit in a text of this length. */
function spansOutside(value, length, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if ('start' in value && !(value.start >= 0 && value.start <= value.end && value.end <= length)) {
    found.push(value);
  }
  if ('from' in value && !(value.length >= 0 && value.from + value.length <= length)) {
    found.push(value);
  }
  for (const inner of Object.values(value)) spansOutside(inner, length, found);
  return found;
}

it('never throws, keeps spans in range and points each use at its name', async () => {
  const texts = fc.oneof(
    { arbitrary: randomCode, weight: 9 },
    { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
  );
  await fc.assert(
    fc.property(
      texts,
      fc.boolean(),
      fc.constantFrom('original', 'new'),
      (text, fragment, dialect) => {
        const parsed = parse(text, { fragment, dialect });
        expect(spansOutside(parsed, text.length)).toEqual([]);
        const words = [
          ...parsed.keywords,
          ...nodes(parsed.items).filter(({ node }) => node === 'name' || node === 'member'),
        ];
        for (const { name, span } of words) {
          expect(text.slice(span.start, span.end).replace(/(?<=fix) +/, '')).toBe(name);
        }
        expect(['original', 'new', undefined]).toContain(
          hylo.detectDialect([{ path: 'a.hylo', text }]),
        );
      },
    ),
    { seed: 7, numRuns: 1500 },
  );
});
