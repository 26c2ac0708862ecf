/** Lists what a script or an Astro component imports, with the compilers that a build would use. */
import type * as AstroCompiler from '@astrojs/compiler-rs';
import type * as Rolldown from 'rolldown/utils';
import type { SourceFile } from '../model/source.ts';
import { lazy } from '../system/lazy-require.ts';

export type ModuleImports = { specifiers: string[] } | { error: string; line?: number };

const astroCompiler = lazy<typeof AstroCompiler>('@astrojs/compiler-rs');
const rolldown = lazy<typeof Rolldown>('rolldown/utils');

/** What the compiler adds for a component's own styles. */
const OWN_PART = '?astro&';
const ERROR_KIND = /^.*?\[\w+\]\S*\s*/;

/** Imports that are unused, or are used only as types, are dropped by the compiler. */
function scriptImports({ path, text }: SourceFile): ModuleImports {
  // Docusaurus allows JSX in a `.js` file. Compiled JSX imports React's runtime.
  const name = path.replace(/\.[cm]?js$/, '.jsx');
  const { code, errors } = rolldown().transformSync(name, text, { tsconfig: false });
  const [failure] = errors as (Error & { loc?: { line: number } })[];
  if (failure) {
    const [firstLine = ''] = failure.message.split('\n', 1);
    return { error: firstLine.replace(ERROR_KIND, ''), line: failure.loc?.line };
  }

  const { staticImports, staticExports } = rolldown().parseSync('compiled.js', code).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)];
  return { specifiers: requests.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []) };
}

function componentImports({ path, text }: SourceFile): ModuleImports {
  // Without `resolvePath`, the compiler keeps even the imports that are unused.
  const options = { filename: path, resolvePath: (specifier: string) => specifier };
  const { code, scripts, diagnostics } = astroCompiler().transform(text, options);
  const failure = diagnostics.find(({ severity }) => severity === 'error');
  if (failure) return { error: failure.text, line: failure.labels[0]?.line };

  const specifiers = scripts.flatMap(({ src }) => src ?? []);
  for (const source of [code, ...scripts.flatMap((script) => script.code ?? [])]) {
    const found = scriptImports({ path: 'part.ts', text: source });
    // A line of a part is not a line of the file.
    if ('error' in found) return { error: found.error };
    specifiers.push(...found.specifiers.filter((specifier) => !specifier.includes(OWN_PART)));
  }
  return { specifiers };
}

export function moduleImports(source: SourceFile): ModuleImports {
  return source.path.endsWith('.astro') ? componentImports(source) : scriptImports(source);
}
