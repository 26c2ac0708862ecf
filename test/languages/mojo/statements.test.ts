import { expect, test } from 'vitest';
import { parse, sketch } from './outline.ts';

test.each([
  ['a + b * -c', '__add__(a __mul__(b __neg__(c)))'],
  ['2 * v', '__mul__(Int v)'],
  ['f(a^, b ^ c, d^.e())', 'f(a^, __xor__(b c), d^.e())'],
  ['xs[1:n, key=k]', 'xs[Slice<Int n>, key=k]'],
  ['paint(.red.dim())', 'paint(.red.dim())'],
  ['"a" "b".upper()', 'StringLiteral.upper()'],
  ['t"{a} {{b}} {f("}")}"', 'TString<a f(String)>'],
  ['{k: v for k in ks if k}', 'Dict<{+k=each(ks) k k v}>'],
  ['lambda (x: Int) {imm y} -> Int: x + y', '<{+x:Int y Int __add__(x y)}>'],
  ['var f: def[T: A](T, mut b: B) raises E capturing[_] -> T', '+f:<{+T:A T +b:B E _ T}>'],
  ['var a, (b, _) = pair', 'pair +a +b'],
  ['x = y = f(); _ = x; p.q = 1', '?y ?x=f() x Int p.q'],
  ['x += 1', '__iadd__(x Int)'],
  ['for ref x in xs: use(x)\nelse: done()', '{+x=each(xs) use(x)} {done()}'],
  ['with open(p) as f, lock:\n  f.read()', '{+f=__enter__(open(p)) lock f.read()}'],
  ['try: f()\nexcept e: g(e)', '{f()} {+e g(e)}'],
  ['if (n := len(x)) > 1: pass', '__gt__(<?n=len(x)> Int) {}'],
  [
    'match p:\n  case .Some(P(x=var a, y=b)) if a: pass\n  case == Int | _: pass',
    '{p {.Some P +a +b a} {{Int}}}',
  ],
  ['while case [a, *b] = next(): pass', '{next() +a +b}'],
  ['match = fn.alias + case', '?match=__add__(fn.alias case)'],
  ['var s = "one "\n    "two"\nvar n = 1 + \\\n  2', '+s=String +n=__add__(Int Int)'],
  ['let x = Self {value: v}', '+x=<Self v>'],
  ['comptime assert ok, "why"\ncomptime for i in r: pass', 'Tuple<ok String> {+i=each(r)}'],
])('%j reads as %s', (text, expected) => {
  const { items, problems } = parse(text, { fragment: true });
  expect(problems).toEqual([]);
  expect(items.map(sketch).join(' ')).toBe(expected);
});

test.each([
  'fn f(self&, x&: Int): pass',
  'fn f[() -> n: Int]() -> Int as result:\n  g[1 -> n]()',
  'fn f[inferred T: AnyType](x: T):\n  __disable_del x\n  __mlir_region r(h: H):\n    pass',
  'def f() raises E {} -> ref[o] T:\n  self.x: Int = __mlir_attr.`{\n a }`',
  '__async def f[n: Int]() where (n > 0, "why"):\n\t__await g(.5, 1., 0xFF, 1e-3)',
])('%j is well formed', (text) => {
  expect(parse(text).problems).toEqual([]);
});

test('the type of a list literal depends on the dialect', () => {
  const typeIn = (dialect: string) => sketch(parse('[]', { dialect, fragment: true }).items[0]!);
  expect(typeIn('borrowed')).toBe('ListLiteral');
  expect(typeIn('read')).toBe('List');
  expect(typeIn('imm')).toBe('Array|List');
});
