/** Writes the ES module that fills an MDX page's slots. */
import { fileURLToPath } from 'node:url';
import { mdxToJs } from 'satteri';
import { PROSE_STRINGS } from '../../model/strings/prose.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import type { RenderHooks } from '../html/hooks.ts';
import type { Code } from '../tree/nodes.ts';
import { type Bindings, withDependencies } from './bindings.ts';
import { builtInName } from './component-names.ts';

function specifierOf(file: string): string {
  const path = fileURLToPath(new URL(file, import.meta.url));
  return JSON.stringify(path.replaceAll('\\', '/'));
}

/**
 * Returns the module's source. Its default export is an async function that returns the slots. It
 * has only the imports and declarations that they use. `replacedTags` show only their children.
 */
export function scriptModule(
  slots: readonly Code[],
  bindings: Bindings,
  hooks: RenderHooks,
  replacedTags: ReadonlySet<string>,
): string {
  const slotNames = slots.flatMap(({ names }) => names);
  const usedNames = withDependencies(bindings, slotNames);
  const preamble = [...usedNames].flatMap((name) =>
    replacedTags.has(name) ? `const ${name} = ".Fragment";` : (preambleLine(name, bindings) ?? []),
  );
  const declarations = usedDeclarations(bindings, usedNames);
  const slotList = `[${slots.map((slot) => slotFunction(slot, bindings)).join(',\n')}]`;

  const needsRuntime = [...slots, ...declarations].some(({ hasJsx }) => hasJsx);
  const body = needsRuntime
    ? bodyWithJsx(declarations, slotList, hooks)
    : [...declarations.map(({ source }) => source), `return ${slotList};`];
  return [
    `import { ScriptImports as __ScriptImports } from ${specifierOf('./script-imports.ts')};`,
    needsRuntime ? `import * as __langtour from ${specifierOf('./script-runtime.ts')};` : '',
    'export default async function () {',
    'const __imports = new __ScriptImports();',
    ...preamble,
    ...body,
    '}\n',
  ].join('\n');
}

function slotFunction({ source, names }: Code, bindings: Bindings): string {
  const imported = [...withDependencies(bindings, names)].filter((name) =>
    bindings.imports.has(name),
  );
  return `() => (__imports.require(${JSON.stringify(imported)}), ${source})`;
}

/** Returns the statement that defines a name, or undefined for a declaration or a global. */
function preambleLine(name: string, bindings: Bindings): string | undefined {
  const builtIn = builtInName(name, bindings) ?? '';
  if (BUILT_IN_COMPONENTS.has(builtIn)) return `const ${name} = ".${builtIn}";`;

  const found = bindings.imports.get(name);
  if (found) {
    const loading = `import(${JSON.stringify(found.specifier)})`;
    const exported = JSON.stringify(found.imported);
    return `const ${name} = await __imports.load("${name}", ${loading}, ${exported});`;
  }

  const { declarations, constants } = bindings;
  if (declarations.has(name) || !constants.has(name)) return undefined;
  return `const ${name} = ${toSource(constants.get(name))};`;
}

/** Returns the statements in page order, each once, though one may declare several names. */
function usedDeclarations({ declarations }: Bindings, usedNames: ReadonlySet<string>): Code[] {
  const statements = new Set<Code>();
  for (const [name, code] of declarations) {
    if (usedNames.has(name)) statements.add(code);
  }
  return [...statements];
}

/**
 * Has Sätteri compile the JSX, by giving it the code as an MDX page of nothing but exports. The
 * result is the body of a function that takes a JSX runtime and returns those exports.
 */
function bodyWithJsx(
  declarations: readonly Code[],
  slotList: string,
  { strings, base = '/' }: RenderHooks,
): string[] {
  const exports = [
    ...declarations.map(({ source }) => `export ${source}`),
    `export const __slots = ${slotList};`,
  ];
  const body = mdxToJs(exports.join('\n'), { outputFormat: 'function-body' }).code;

  const proseStrings = Object.entries(strings).filter(([key]) => Object.hasOwn(PROSE_STRINGS, key));
  const options = { base, words: Object.fromEntries(proseStrings) };
  return [
    `const { __slots } = await (async function () {\n${body}\n})(__langtour.JSX_RUNTIME);`,
    `return __langtour.withJsx(__slots, ${JSON.stringify(options)});`,
  ];
}

/** Front matter may refer to itself through YAML's aliases, which JSON cannot express. */
export function toSource(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return '{}';
  }
}
