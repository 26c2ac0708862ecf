import { expect, it } from 'vitest';
import { coverageOf } from '../../../src/api/symbols/coverage.ts';
import { catalogOf, library } from '../../support/libraries.ts';

it('lists the symbols that lack a doc comment or an example', () => {
  const catalog = catalogOf(
    library({
      '__init__.mojo': `"""Shapes."""
def bare(): pass
def described():
    """Has words."""
def taught():
    """Has a lesson."""
def shown(x: Int):
    """Has code.

    Examples:
        \`\`\`mojo
        shown(1)
        \`\`\`
    """
def shown(x: String): pass
def _private(): pass
`,
    }),
  );
  const { gaps, ...counts } = coverageOf(
    catalog,
    new Set([catalog.symbols.find(({ name }) => name === 'taught')!.id]),
  );
  expect(gaps.map(({ symbol, lacks }) => `${symbol.name}: ${lacks}`)).toEqual([
    'bare: doc,example',
    'described: example',
    'shown: doc',
  ]);
  expect(counts).toEqual({ total: 6, documented: 4, needingExample: 5, withExample: 3 });
});
