import { fileURLToPath } from 'node:url';
import { mdxToJs } from 'satteri';
import { PROSE_STRINGS } from '../../model/strings/prose.ts';
import { COMPONENTS } from '../dialects/components.ts';
import type { RenderHooks } from '../html/hooks.ts';
import type { Code } from '../tree/nodes.ts';
import type { Bindings } from './bindings.ts';
import { builtInName } from './component-names.ts';

const RUNTIME = fileURLToPath(new URL('./script-runtime.ts', import.meta.url)).replaceAll(
  '\\',
  '/',
);

/** The module that fills a page's slots. It holds only the imports and declarations that they use. */
export function scriptModule(
  slots: readonly Code[],
  bindings: Bindings,
  { strings, base = '/' }: RenderHooks,
): string {
  const { imports, declarations, constants } = bindings;
  const used = new Set(slots.flatMap(({ names }) => names));
  for (const name of used) for (const other of declarations.get(name)?.names ?? []) used.add(other);
  const head = [...used].flatMap((name) => {
    const builtIn = builtInName(name, bindings) ?? '';
    const found = imports.get(name);
    if (COMPONENTS.has(builtIn)) return [`const ${name} = ".${builtIn}";`];
    if (!found) {
      return !declarations.has(name) && constants.has(name)
        ? [`const ${name} = ${toSource(constants.get(name))};`]
        : [];
    }
    const clause = found.imported === '*' ? `* as ${name}` : `{ ${found.imported} as ${name} }`;
    return [`import ${clause} from ${JSON.stringify(found.specifier)}${found.attributes};`];
  });
  const own = [
    ...new Set([...declarations].flatMap(([name, code]) => (used.has(name) ? [code] : []))),
  ];
  const list = `[${slots.map(({ source }) => `() => ${source}`).join(',\n')}]`;
  const isPlain = ![...slots, ...own].some(({ jsx }) => jsx);
  if (isPlain) {
    return [...head, ...own.map(({ source }) => source), `export default ${list};\n`].join('\n');
  }

  const statements = [
    ...own.map(({ source }) => `export ${source}`),
    `export const __slots = ${list};`,
  ].join('\n');
  const body = mdxToJs(statements, { outputFormat: 'function-body' }).code;
  const words = Object.fromEntries(
    Object.entries(strings).filter(([key]) => Object.hasOwn(PROSE_STRINGS, key)),
  );
  return [
    `import * as __langtour from ${JSON.stringify(RUNTIME)};`,
    ...head,
    `const { __slots } = await (async function () {\n${body}\n})(__langtour.JSX_RUNTIME);`,
    `export default __langtour.withJsx(__slots, ${JSON.stringify({ base, words })});\n`,
  ].join('\n');
}

/** Front matter may refer to itself through YAML's aliases, which JSON cannot. */
function toSource(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return '{}';
  }
}
