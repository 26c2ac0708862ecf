import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../src/languages/built-in.ts';
import {
  ADAPTER_FIELDS,
  GRAMMAR_FIELD,
  RESULTS,
} from '../../src/project/validation/adapter-shapes.ts';
import { findDefects } from '../../src/project/validation/defects.ts';
import { describeDefect } from '../../src/project/validation/messages.ts';
import type { Shape } from '../../src/project/validation/shape.ts';
import { walk } from '../../src/project/walk.ts';
import { CHECKOUT } from '../support/project.ts';

const CONTENT = join(CHECKOUT, 'content');
const FILES = walk(CONTENT).paths.map((path) => ({
  path,
  text: readFileSync(join(CONTENT, path), 'utf8'),
}));

function defectsOf(value: unknown, shape: Shape, textLength?: number) {
  const defects = findDefects({ holder: { value }, key: 'value', shape, depth: 0 }, textLength);
  return Array.from(defects, describeDefect);
}

// Built-in adapters are not validated at run time. This keeps the shapes true to real output.
describe.each(BUILT_IN)('the validator accepts what the adapter $id gives', (adapter) => {
  const sources = FILES.filter(({ path }) => adapter.extensions.some((end) => path.endsWith(end)));
  const fence = new RegExp(`^\`\`\`${adapter.id}\\b.*\\n([^]*?)^\`\`\``, 'gm');
  const examples = FILES.flatMap(({ path, text }) =>
    Array.from(text.matchAll(fence), ([, code]) => ({ path, text: code! })),
  );

  it('in its fields', () => {
    expect(defectsOf(adapter, ADAPTER_FIELDS)).toEqual([]);
    if (typeof adapter.grammar !== 'string') expect(defectsOf(adapter, GRAMMAR_FIELD)).toEqual([]);
  });

  it('for the shipped libraries and examples, whole and cut short', () => {
    expect(sources).not.toEqual([]);
    expect(examples).not.toEqual([]);
    for (const file of [...sources, ...examples]) {
      const dialect = adapter.detectDialect?.([file]);
      for (const text of [file.text, file.text.slice(0, file.text.length / 2)]) {
        for (const options of [{ bodies: false }, { bodies: true, fragment: true }]) {
          const parsed = adapter.parse(text, { ...options, dialect });
          expect(defectsOf(parsed, RESULTS.parse, text.length), file.path).toEqual([]);
        }
      }
    }
  });

  it('for modules, libraries and the standard inventory', async () => {
    const files = sources.map((file) => ({
      ...file,
      parsed: adapter.parse(file.text, { bodies: false }),
    }));
    const layouts = adapter.modules(files, { name: 'sample', standard: true, example: false });
    expect(defectsOf(layouts, RESULTS.modules)).toEqual([]);

    const libraries = adapter.findLibraries?.(sources.map(({ path }) => path));
    expect(defectsOf(libraries, RESULTS.findLibraries)).toEqual([]);
    expect(defectsOf(await adapter.standardInventory?.(), RESULTS.standardInventory)).toEqual([]);
  });
});
