import { BUILT_IN } from '../../src/languages/built-in.ts';
import { createLanguages } from '../../src/model/languages.ts';
import type { Inventory, LibrarySource } from '../../src/model/library.ts';
import type { ExampleUnit } from '../../src/model/resolution.ts';
import { positionAt } from '../../src/model/source.ts';
import { createResolver } from '../../src/resolve/create-resolver.ts';
import type { Resolver } from '../../src/resolve/resolver.ts';

export const languages = createLanguages(BUILT_IN);

export function library(
  name: string,
  files: Record<string, string>,
  standard = false,
): LibrarySource {
  const sources = Object.keys(files)
    .sort()
    .map((path) => ({ path, text: files[path]! }));
  return {
    key: name,
    name,
    language: languages.forFile(sources[0]!.path)!.id,
    standard,
    folder: name,
    files: sources,
  };
}

export function resolverOf(libraries: LibrarySource[] = [], inventories: Inventory[] = []) {
  return createResolver({ libraries, inventories, languages });
}

export type Sample = string | (Partial<ExampleUnit> & { text: string });

/**
 * Resolves the blocks of a page, and describes each result in strings that a test can compare.
 * A link to a library is its symbol's path, and a link within the page is `block:line`.
 */
export function page(resolver: Resolver, language: string, samples: Sample[], scope?: string) {
  const units = samples.map((sample, block) => ({
    language,
    block,
    ...(typeof sample === 'string' ? { text: sample } : sample),
  }));
  return resolver.resolveExamples(units, { scope }).map((resolved, index) => {
    const { text } = units[index]!;
    const links = resolved.links.map(({ span, target }) => ({
      name: text.slice(span.start, span.end),
      place: () =>
        target.kind === 'local'
          ? `${target.unit}:${positionAt(units[target.unit]!.text, target.span.start).line}`
          : resolver.symbol(target.symbols[0]!)!.path.join('.'),
    }));
    return {
      ...resolved,
      /** Where each linked use of a name leads. */
      to: (name: string) => links.filter((link) => link.name === name).map(({ place }) => place()),
      marked: resolved.marks.map(
        ({ span, effect }) => `${effect} ${text.slice(span.start, span.end)}`,
      ),
      warnings: resolved.problems.map(
        ({ code, span }) => `${code} ${text.slice(span.start, span.end)}`,
      ),
    };
  });
}

export function example(resolver: Resolver, language: string, text: string) {
  return page(resolver, language, [text])[0]!;
}

/** Returns a function for each language, which resolves one example given as its lines. */
export function examplesWith(...libraries: LibrarySource[]) {
  const resolver = resolverOf(libraries);
  const inLanguage =
    (language: string) =>
    (...lines: string[]) =>
      example(resolver, language, lines.join('\n'));
  return { mojo: inLanguage('mojo'), hylo: inLanguage('hylo'), dale: inLanguage('dale') };
}

/** Returns the catalog's symbols, with ways to find all or the first of them at a dotted path. */
export function symbolsOf(...libraries: LibrarySource[]) {
  const { symbols } = resolverOf(libraries).catalog;
  const all = (path: string) => symbols.filter((symbol) => symbol.path.join('.') === path);
  return { symbols, all, at: (path: string) => all(path)[0]! };
}

export const MOJO_STANDARD = library(
  'std',
  {
    '__init__.mojo': '',
    'prelude/__init__.mojo':
      'from std.builtin import Int, String, Copyable, print\nfrom std.collections import List\n',
    'builtin.mojo': `
trait Copyable:
    def copy(self) -> Self: ...
struct Int(Copyable):
    def __add__(self, other: Self) -> Self: ...
    def __iadd__(mut self, other: Self): ...
    def bits(self) -> Int: ...
struct Slice:
    def __init__(out self, start: Int, end: Int): ...
struct String(Copyable):
    def __init__(out self): ...
    def upper(self) -> String: ...
def print[*Ts: Copyable](*values: *Ts): ...
`,
    'collections/__init__.mojo': 'from .list import List\nfrom .queue import Queue\n',
    'collections/list.mojo': `
from std.builtin import Slice
struct _Cursor[T: Copyable]:
    def __next__(mut self) -> Self.T: ...
struct List[T: Copyable](Copyable):
    def __init__(out self, var *items: Self.T): ...
    def append(mut self, var item: Self.T): ...
    def __getitem__(self, index: Int) -> Self.T: ...
    def __getitem__(self, part: Slice) -> Self: ...
    def __iter__(self) -> _Cursor[Self.T]: ...
`,
    'collections/queue.mojo': 'struct Queue:\n    def push(mut self, item: Int): ...\n',
  },
  true,
);

export const GEOMETRY = library('geometry', {
  '__init__.mojo':
    'from .vector import Vector2, merge\nfrom .shapes import *\nfrom ._units import Metre\n',
  '_units.mojo': 'struct Metre:\n    var value: Int\nstruct Foot:\n    pass\n',
  'shapes.mojo': `
from .vector import Vector2
struct Circle:
    var centre: Vector2
    @staticmethod
    def unit() -> Self: ...
`,
  'vector.mojo': `
struct Vector2(Copyable):
    """A point, as in a [.Vector2]."""
    var x: Int
    def __init__(out self, x: Int): ...
    def scale(mut self, by: Int): ...
    def doubled(self) -> Self: ...
    def _check(self): ...
def merge(mut into: Vector2, other: Vector2): ...
`,
});

export const HYLO_STANDARD = library(
  'Hylo',
  {
    'Core.hylo': `
public trait Copyable { fun copy() -> Self }
public type Int { public fun infix+= (_ other: Self) inout {} }
public type String {}
public fun print(_ item: Int) {}
public fun print(_ item: String) {}
public type Array<Element> {
  public init() {}
  public fun append(_ source: sink Element) inout {}
  public subscript(_ position: Int): Element { let {} }
}
`,
    'More.hylo': `
public conformance Int: Copyable {}
public extension Int { public fun abs() -> Int {} }
`,
  },
  true,
);

export const GREETINGS = library('Greetings', {
  'Greet.hylo': `
public fun greet(_ name: String) {}
public fun greet(everyone count: Int) {}
fun whisper() {}
public type Card {
  public var text: String
  var secret: Int
  public init() {}
  public fun sign(by name: String) inout {}
}
public fun swap(_ a: inout Int, _ b: inout Int) {}
public fun fill(_ card: set Card) {}
`,
});

export const DALE_MODULES = library('modules', {
  'base.dt': `(module base)
(def twice (fn extern int ((n int)) n))
(def helper (fn intern int (void) 0))
(def build (fn (attr cto) extern int (void) 0))
(namespace util (def clamp (fn extern int ((n int)) n)))
`,
  'shapes.dt': `(module shapes)
(import base)
(def Point (struct extern ((x int) (y int))))
(def nudge (fn extern void ((point (ref Point)) (by (ref (const Point)))) (return)))
(namespace util (def area (fn extern int (void) 0)) (def edge (fn extern int (void) 0)))
`,
});
