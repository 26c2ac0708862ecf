import { describe, expect, it } from 'vitest';
import { nodes, parse, show } from './syntax-tree.ts';

/** Parses `code` as the body of a function, and prints its statements. */
function body(code, dialect = 'original') {
  const { items, problems } = parse(`fun f() {\n${code}\n}`, { dialect });
  expect(problems).toEqual([]);
  return items[0].body.map(show).join('; ');
}

describe('Hylo expressions', () => {
  it.each([
    ['a + b * c', '(infix+ a, (infix* b, c))'],
    ['a - b - c', '(infix- (infix- a, b), c)'],
    ['a < b && c >= d', '(infix&& (infix< a, b), (infix>= c, d))'],
    ['0 ..< n + 1', '(infix..< Int, (infix+ n, Int))'],
    ['a << 2', '(infix<< a, Int)'],
    ['&x *= -y!', '(infix*= &«x», (prefix- (postfix! y)))'],
    ['-1.5e3', 'Float64'],
    ['a\n  + b', '(infix+ a, b)'],
    ['a\n&b = 1', 'a; ?{&«b», Int}'],
    ['g(a)\n(b, c)', 'g(a); literal{b, c}'],
    ['Array<Array<Int>>()', 'Array<Array<Int>>()'],
    ['pair.0.1.copy()', 'pair.0.1.copy()'],
    ['x as Int8 == y', '(infix== ?{x, Int8}, y)'],
    ['g(in: a, where: .none())', 'g(in: a, where: .none())'],
    ['min[a, b]', 'min[a, b]'],
    ['round(_:digits:)', 'round'],
    ['Int.infix+=', 'Int.infix+='],
    ['Point.new(x: 1)', 'Point(x: Int)'],
    ['`type`.`let`', 'type.let'],
    ['[a: b]', 'literal{a, b}'],
  ])('reads %j', (code, tree) => expect(body(code)).toBe(tree));

  it.each([
    ['&v.scale(by: 2)', '&«v».scale(by: Int)'],
    ['&a.b[0].append(x).count()', '&«a.b[Int]».append(x).count()'],
    ['&v.convert<Int>()', '&«v».convert<Int>()'],
    ['swap(&a.x, &b[i])', 'swap(&«a.x», &«b[i]»)'],
    ['&append(x)', 'append(x)'],
  ])('puts the mark of %j on what changes', (code, tree) => expect(body(code)).toBe(tree));

  it('does not take a buffer type for a subscript of its element type', () => {
    expect(body('let x: Int[3] = Int[3](y)')).toBe('def x: ?{Int, Int} = ?{Int, Int}(y)');
  });

  it('finds the names in a function type', () => {
    expect(body('let g: [E](inout A, to: B) inout -> C')).toBe('def g: ?{E, A, B, C}');
  });

  it('reads code inside a string, at its own position', () => {
    const text = 'print("é ${name.count()} and ${g("x")}")';
    const { items } = parse(text, { fragment: true });
    expect(show(items[0])).toBe('print(String{name.count(), g(String)})');
    const { span } = nodes(items).find(({ name }) => name === 'count');
    expect(text.slice(span.start, span.end)).toBe('count');
  });

  it.each(['"${"', '"${a b c}"', '"\\${a}"', '"""\n  say "hi"\n  """', '"two\nlines"'])(
    'takes %j as plain text',
    (code) => {
      expect(body(code)).toMatch(/^String(\{\})?$/);
    },
  );
});

describe('Hylo statements', () => {
  it.each([
    [
      'if let n: Int = u, n > 0 { n } else if b { c } else { d }',
      '{def n: Int = u, (infix> n, Int), n}; {b, c}; {d}',
    ],
    ['if let n? = maybe { n }', '{maybe, def n, n}'],
    ['let n: Int = u else { return }', 'def n: Int = u; {}'],
    ['let (a, (x: b, y: _)) = t', 't; def a; def b'],
    ['for sink let i in r where i > 0 { break }', '{def i = each r, (infix> i, Int)}'],
    ['do { var a = 1 } while a', '{def a = Int, a}'],
    ['match u { let n: Int { n }\n _ { 0 } }', '?{u, {def n: Int, n}, {Int}}'],
    ['g(fun[var i = j](_ n: Int) -> R { n })', 'g(literal{{def i = j, def n: Int, R, n}})'],
    ['return\nx', 'x'],
    ['#if os(Linux) || !feature(x)\na\n#else\nb\n#endif', 'a; b'],
    ['#if compiler_version(>= 9)\n<not code>\n#endif\na', 'a'],
  ])('scopes the bindings of %j', (code, tree) => expect(body(code)).toBe(tree));

  it('reads the cases of a match in the new dialect', () => {
    expect(body('match r {\n case .some(x: sink let a) { a }\n case E.none { b }\n}', 'new')).toBe(
      '?{r, {.some, def a, a}, {E.none, b}}',
    );
  });

  it('lists keywords, but not words that serve as labels or members', () => {
    const { keywords } = parse(
      '@inline public fun f(in x: inout T) { for let y in x.where(if: 1) {} }',
      { dialect: 'original' },
    );
    expect(keywords.map(({ name }) => name)).toEqual([
      '@inline',
      'public',
      'fun',
      'inout',
      'for',
      'let',
      'in',
    ]);
  });

  it.each(['hc Hello.hylo -o hello', 'Hello, world!', '30', 'done'])(
    'does not take %j for an example',
    (text) => {
      expect(parse(text, { fragment: true }).problems).not.toEqual([]);
    },
  );

  it('accepts statements and omissions in an example', () => {
    expect(parse('let x = ...\n&x += 1\n...\ntype A { ... }', { fragment: true }).problems).toEqual(
      [],
    );
  });
});
