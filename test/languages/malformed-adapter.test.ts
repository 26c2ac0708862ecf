import { afterEach, describe, expect, it, vi } from 'vitest';
import { openCache } from '../../src/cache/cache.ts';
import { assembleSite } from '../../src/pipeline/site.ts';
import { readProject } from '../../src/project/project.ts';
import { UsageError } from '../../src/system/usage-error.ts';
import { langtour, writeProject } from '../support/project.ts';
import { GUIDE, TALLY, withAdapter, withParseEdit } from './tally.ts';

const ADAPTER = 'The adapter `tally` (./tally/adapter.mjs)';
const LIBRARY = 'lib/counters.tally';
const EXAMPLE = 'the example at docs/index.md:4';

afterEach(() => vi.restoreAllMocks());

/** Makes the site in this process, and returns what its author would be told. */
async function build(files: Record<string, string>) {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const root = writeProject(files);
  const outcome: { error?: string; symbols?: string[] } = {};
  try {
    const options = { address: { base: '/' }, html: true, cache: openCache() };
    const site = await assembleSite(await readProject(root), options);
    for (const page of site.pages) page.route();
    const { symbols } = site.workspace.resolver.catalog;
    outcome.symbols = symbols.flatMap(({ language, name }) => (language === 'tally' ? name : []));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    outcome.error = error.stack;
  }
  return { ...outcome, warnings: stderr.mock.calls.map(([text]) => text) };
}

const overriding = (members: string, files = {}) =>
  withAdapter(`export default { ...tally, ${members} };`, files);
const inExample = (statements: string) => withParseEdit(`if (options.fragment) { ${statements} }`);

describe('a result that langtour cannot use', () => {
  it('gives the message that the guide shows', async () => {
    const tokens = TALLY['tally/tokens.mjs']!.replace(', sections: []', '');
    const { error } = await build({ ...TALLY, 'tally/tokens.mjs': tokens });
    expect(GUIDE).toContain(`error: ${error}\n`);
  });

  it.each([
    ['delete file.keywords', EXAMPLE, '`keywords` is missing'],
    ['delete file.items[0].nameSpan', LIBRARY, '`items[0].nameSpan` is missing'],
    ['delete file.items[2]?.callee.span', EXAMPLE, '`items[2].callee.span` is missing'],
    ['delete file.items[2]?.arguments[0].span', EXAMPLE, '`items[2].arguments[0].span` is'],
    ['file.items[0].parameters = 3', LIBRARY, '`items[0].parameters` is `3`. It must be an array'],
    ['file.items.push(null)', LIBRARY, '`items[2]` is `null`'],
    ['file.items[0].doc = "Text"', LIBRARY, '`items[0].doc` is `"Text"`. It must be an object'],
    ['delete file.items[0].kind', LIBRARY, '`items[0].kind` is missing. It must be one of'],
    ['file = undefined', LIBRARY, 'The result is missing. It must be an object with `items`'],
    ['file = Promise.reject(new Error())', LIBRARY, 'The result is a promise'],
    ['delete file.problems; Object.freeze(file)', LIBRARY, '`problems` is missing'],
  ])('names the adapter, the file and the field after %s', async (edit, place, field) => {
    const { error, warnings } = await build(withParseEdit(edit));
    expect(error).toContain(`${ADAPTER} returned a malformed result from \`parse\` for ${place}:`);
    expect(error).toContain(field);
    expect(error?.split('\n')).toHaveLength(2);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['modules: () => undefined', '`modules` for the library `counters`:\n  The result is missing'],
    ["modules: () => [{ path: 'a', kind: 'module', files: [] }]", '`[0].path` is `"a"`'],
    ['importLine: (module) => module', "`importLine` for the arguments ([ 'counters' ]"],
    ["standardInventory: async () => [{ language: 'tally' }]", '`[0].path` is missing'],
    ['extensions: [7]', 'has a malformed field:\n  `extensions[0]` is `7`'],
    ['aliases: 7', '`aliases` is `7`'],
    ["grammar: { name: 'tally', patterns: [] }", '`grammar.scopeName` is missing'],
  ])('is reported for %s', async (members, message) => {
    const { error } = await build(overriding(members));
    expect(error).toContain(ADAPTER);
    expect(error).toContain(message);
  });

  it.each([
    ['very deep', 'for (let i = 0; i < 1e5; i++) scope = { ...scope, items: [scope] }'],
    ['cyclic', 'scope.items.push(scope, scope)'],
  ])('is reported for a %s tree', async (_, nest) => {
    const scope = "let scope = { node: 'scope', span: { start: 0, end: 0 }, items: [] }";
    const { error } = await build(inExample(`${scope}; ${nest}; file.items.push(scope)`));
    expect(error).toMatch(/`items\[3\]\.items.{1,80}` is nested more than \d+ nodes deep/);
  });

  it.each([
    ['a quotation', 'docs/more.md', '# More\n\nCall oops(1).\n\n> ```tally\n> oops(1)\n> ```\n', 6],
    ['release notes', 'CHANGELOG.md', '## 1.0.0\n\n```tally\noops(1)\n```\n', 4],
  ])('is placed in %s', async (_, path, text, line) => {
    const edit = "if (text.startsWith('oops')) delete file.items";
    const { error } = await build(withParseEdit(edit, { [path]: text }));
    expect(error).toContain(`for the example at ${path}:${line}:`);
  });
});

describe('an exception', () => {
  it("is shown with the file and the adapter's own line", async () => {
    const { error } = await build(withParseEdit("throw new RangeError('No luck')"));
    expect(error).toContain(`${ADAPTER} threw an error in \`parse\` for ${LIBRARY}:`);
    expect(error).toMatch(/RangeError: No luck \(at tally\/adapter\.mjs:2:\d+\)\n.*`problems`\.$/);
  });

  it.each(['detectDialect', 'modules', 'importLine', 'standardInventory'])(
    'names the method %s',
    async (method) => {
      const { error } = await build(overriding(`${method}() { throw 'No luck'; }`));
      expect(error).toContain(`${ADAPTER} threw an error in \`${method}\``);
      expect(error).toContain('No luck');
    },
  );
});

describe('an adapter that worked with 0.1.0', () => {
  const symbols = ['counters', 'add'];

  it.each([
    [
      'leaves out keywords in libraries',
      withParseEdit('if (!options.fragment) delete file.keywords'),
    ],
    ["leaves out a procedure's span", withParseEdit('delete file.items[0].span')],
    ['writes null for what is absent', withParseEdit('file.doc = file.items[0].type = null')],
    ['freezes its results', withParseEdit('Object.freeze(file)')],
    ['yields its modules', overriding('*modules(files) { yield* tally.modules(files); }')],
    [
      'is a frozen class instance with private fields',
      withAdapter(`
        class Tally {
          #base = tally;
          id = 'tally'; name = 'Tally'; extensions = ['.tally']; lineComment = '#';
          get rules() { return this.#base.rules; }
          parse(text) { return this.#base.parse(text); }
          modules(files) { return this.#base.modules(files); }
          importLine(module) { return this.#base.importLine(module); }
        }
        export default Object.freeze(new Tally());`),
    ],
  ])('still works if it %s', async (_, files) => {
    expect(await build(files)).toEqual({ symbols, warnings: [] });
  });

  it.each([
    ["file.items[2].node = 'cal'", '`items[2].node` is `"cal"`. It must be one of `declaration`'],
    ["file.items[1].kind = 'let'", '`items[1].kind` is `"let"`. It must be one of `package`'],
    ['file.keywords[0].span = [0, 3]', '`keywords[0].span` is an array. It must be an object'],
    ["file.items[1].type = 'Int'", '`items[1].type` is `"Int"`. It must be an object'],
    ['delete file.items[0].module[0].name', '`items[0].module[0].name` is missing'],
    ['file.keywords[0].span.end = 999', '`keywords[0].span` runs from 0 to 999'],
    ['for (const item of file.items) delete item.brackets', '`items[2].brackets` is missing'],
  ])('still works, with one warning, after %s', async (edit, field) => {
    const outcome = await build(inExample(edit));
    expect(outcome).toEqual({ symbols, warnings: [expect.stringContaining(field)] });
    expect(outcome.warnings[0]).toContain(`warning: ${ADAPTER}`);
    expect(outcome.warnings[0]).toContain(EXAMPLE);
  });

  it.each([
    ["aliases: 'tly'", '`aliases` is `"tly"`'],
    ["rules: { ...tally.rules, knownModules: 'std' }", '`rules.knownModules` is `"std"`'],
  ])('still works, with one warning, with the bare string in %s', async (members, field) => {
    const outcome = await build(overriding(members));
    expect(outcome).toEqual({ symbols, warnings: [expect.stringContaining(field)] });
  });
});

it('gives `dev` the same adapter object until its file changes', async () => {
  const root = writeProject(TALLY);
  const first = await readProject(root);
  const second = await readProject(root);
  expect(second.languages.named('tally')).toBe(first.languages.named('tally'));
});

it('names a file outside the project by its library, and exits with 2', async () => {
  const cwd = writeProject(withParseEdit('delete file.items'));
  const library = writeProject({ 'other.tally': 'use counters\n' });
  const args = ['diff', library, library, '--language', 'tally', '--name', 'other'];
  const { status, stderr } = await langtour(args, { cwd });
  expect(stderr).toMatch(/^error: .* for other\.tally in the library `other`:\n.*\n$/);
  expect(status).toBe(2);
});
