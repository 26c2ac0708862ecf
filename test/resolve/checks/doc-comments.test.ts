/** When a doc comment describes a parameter that its declaration lacks. */
import { expect, test } from 'vitest';
import { examplesWith, library, resolverOf } from '../samples.ts';

const { mojo, hylo } = examplesWith();

/** Returns a Mojo declaration whose docstring describes these names in one section. */
function documented(head: string, section: string, names: string[], indent = '') {
  const items = names.map((name) => `        ${name}: Text.`);
  const lines = [head, '    """Summary.', '', `    ${section}:`, ...items, '    """'];
  return lines.map((line) => indent + line).join('\n');
}

test.each([
  ['an argument of a function', documented('def f(a: Int):', 'Args', ['a', 'gone'])],
  ['a parameter of a function', documented('def f[T: AnyType]():', 'Parameters', ['T', 'gone'])],
  ['a parameter of a struct', documented('struct S:', 'Parameters', ['gone'])],
  ['a parameter of a trait', documented('trait T:', 'Parameters', ['gone'])],
  [
    'a parameter of an alias',
    'comptime A[T: AnyType] = T\n"""Summary.\n\nParameters:\n    gone: Text.\n"""',
  ],
  [
    "an argument of a struct's method, in the struct's docstring",
    `${documented('struct S:', 'Args', ['gone'])}\n    def f(self, gone: Int): ...`,
  ],
])('%s is reported if the declaration lacks it', (_, code) => {
  expect(mojo(code).warnings).toEqual(['doc-mismatch gone']);
});

test.each([
  [
    'a variadic argument with its stars',
    documented('def f(*a: Int, **b: Int):', 'Args', ['*a', '**b']),
  ],
  ['a field', `${documented('struct S:', 'Args', ['size'])}\n    var size: Int`],
  [
    "an initializer's argument",
    `${documented('struct S:', 'Args', ['size'])}\n    def __init__(out self, size: Int): ...`,
  ],
  [
    "a parameter of the method's struct",
    `struct S[T: AnyType]:\n${documented('def f(self):', 'Parameters', ['T'], '    ')}`,
  ],
  ['an error that it raises', documented('def f() raises:', 'Raises', ['Error'])],
  [
    'an argument of the function type that an alias names',
    'comptime F[T: AnyType] = def(T) -> T\n"""Summary.\n\nArgs:\n    value: Text.\n"""',
  ],
  [
    'a parameter of the type that an alias names',
    'comptime A = List\n"""Summary.\n\nParameters:\n    T: Text.\n"""',
  ],
])('a docstring may describe %s', (_, code) => {
  expect(mojo(code).warnings).toEqual([]);
});

test('a Hylo parameter may be described by its label or by its name', () => {
  const { warnings } = hylo(
    '/// Moves.',
    '///',
    '/// - Parameters:',
    '///   - by: The label.',
    '///   - steps: The name.',
    'fun move(by steps: Int) {}',
  );
  expect(warnings).toEqual([]);
});

test.each([
  ['a parameter that is described already', ['size', 'sise']],
  ['the receiver', ['selfs']],
])('the remedy does not suggest %s', (_, names) => {
  const { problems } = mojo(
    'struct S:',
    documented('def f(self, size: Int):', 'Args', names, '    '),
  );
  expect(problems[0]!.message).toContain('Remove it from the doc comment');
});

test("a library's private members are checked too", () => {
  const method = documented('def f(self):', 'Args', ['gone'], '    ');
  const { diagnostics } = resolverOf([library('p', { '__init__.mojo': `struct _S:\n${method}` })]);
  expect(diagnostics).toMatchObject([{ code: 'doc-mismatch', line: 6 }]);
});
