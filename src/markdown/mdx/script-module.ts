/** Writes the ES module that fills an MDX page's slots. */
import { fileURLToPath } from 'node:url';
import { mdxToJs } from 'satteri';
import { PROSE_STRINGS } from '../../model/strings/prose.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import type { RenderHooks } from '../html/hooks.ts';
import type { Code } from '../tree/nodes.ts';
import { type Bindings, withDependencies } from './bindings.ts';
import { builtInName } from './component-names.ts';

const RUNTIME_FILE = fileURLToPath(new URL('./script-runtime.ts', import.meta.url));
const RUNTIME_SPECIFIER = RUNTIME_FILE.replaceAll('\\', '/');

/** Returns the module's source. It has only the imports and declarations that the slots use. */
export function scriptModule(
  slots: readonly Code[],
  bindings: Bindings,
  hooks: RenderHooks,
): string {
  const slotNames = slots.flatMap(({ names }) => names);
  const usedNames = withDependencies(bindings, slotNames);
  const preamble = [...usedNames].flatMap((name) => preambleLine(name, bindings) ?? []);
  const declarations = usedDeclarations(bindings, usedNames);
  const slotList = `[${slots.map(({ source }) => `() => ${source}`).join(',\n')}]`;

  const needsRuntime = [...slots, ...declarations].some(({ hasJsx }) => hasJsx);
  if (needsRuntime) return moduleWithJsx(preamble, declarations, slotList, hooks);

  const statements = declarations.map(({ source }) => source);
  return [...preamble, ...statements, `export default ${slotList};\n`].join('\n');
}

/** Returns the statement that defines a name, or undefined for a declaration or a global. */
function preambleLine(name: string, bindings: Bindings): string | undefined {
  const builtIn = builtInName(name, bindings) ?? '';
  if (BUILT_IN_COMPONENTS.has(builtIn)) return `const ${name} = ".${builtIn}";`;

  const found = bindings.imports.get(name);
  if (found) {
    const clause = found.imported === '*' ? `* as ${name}` : `{ ${found.imported} as ${name} }`;
    return `import ${clause} from ${JSON.stringify(found.specifier)}${found.attributes};`;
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
function moduleWithJsx(
  preamble: readonly string[],
  declarations: readonly Code[],
  slotList: string,
  { strings, base = '/' }: RenderHooks,
): string {
  const exports = [
    ...declarations.map(({ source }) => `export ${source}`),
    `export const __slots = ${slotList};`,
  ];
  const body = mdxToJs(exports.join('\n'), { outputFormat: 'function-body' }).code;

  const proseStrings = Object.entries(strings).filter(([key]) => Object.hasOwn(PROSE_STRINGS, key));
  const options = { base, words: Object.fromEntries(proseStrings) };
  return [
    `import * as __langtour from ${JSON.stringify(RUNTIME_SPECIFIER)};`,
    ...preamble,
    `const { __slots } = await (async function () {\n${body}\n})(__langtour.JSX_RUNTIME);`,
    `export default __langtour.withJsx(__slots, ${JSON.stringify(options)});\n`,
  ].join('\n');
}

/** Front matter may refer to itself through YAML's aliases, which JSON cannot express. */
function toSource(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return '{}';
  }
}
