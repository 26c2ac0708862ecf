/**
 * The child process in which Astro compiles the theme into a renderer and its browser assets. Its
 * argument names a JSON file with a `CompileRequest`, and it writes `out/` beside that file.
 */
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type AstroIntegration, build } from 'astro';
import { PACKAGE_ROOT } from '../system/package.ts';
import { absoluteComponentPaths } from './absolute-component-paths.ts';
import { makeAstroRoot } from './astro-root.ts';
import { FailedImports, readableMessage } from './failed-imports.ts';
import { projectImports } from './project-imports.ts';
import { hasOwnCode } from './theme.ts';
import { NO_INLINING, type ThemeInputs, virtualModules } from './virtual-modules.ts';

export interface CompileRequest extends ThemeInputs {
  base: string;
}

/** After this many failures, the theme is compiled without any of the pages' imports. */
const MAX_ATTEMPTS = 6;

const requestFile = process.argv[2] ?? '';
const request: CompileRequest = JSON.parse(readFileSync(requestFile, 'utf8'));
// Vite compares real paths with the root, so the root must be a real path too.
const folder = realpathSync(dirname(requestFile));
const astroFolder = dirname(createRequire(import.meta.url).resolve('astro/package.json'));

/** Adds the theme's one route, and an adapter whose entry point exports Astro's `app`. */
const renderer: AstroIntegration = {
  name: 'langtour:renderer',
  hooks: {
    'astro:config:setup'({ injectRoute }) {
      injectRoute({ pattern: '/', entrypoint: join(PACKAGE_ROOT, 'site/routes/given.astro') });
      if (!hasOwnCode(request)) return;
      injectRoute({ pattern: '/500', entrypoint: join(PACKAGE_ROOT, 'site/routes/failed.astro') });
    },
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'langtour:renderer',
        entrypointResolution: 'auto',
        serverEntrypoint: join(PACKAGE_ROOT, 'src/theme/server-entry.ts'),
        supportedAstroFeatures: { serverOutput: 'stable' },
      }),
  },
};

const root = makeAstroRoot(folder, dirname(astroFolder));
const failedImports = new FailedImports();

async function compile(): Promise<void> {
  const inputs = (): ThemeInputs => request;
  const forOwnCode = hasOwnCode(request)
    ? [failedImports.plugin(), projectImports(inputs, { starlight: true, content: true })]
    : [];
  await build({
    configFile: false,
    root,
    base: request.base,
    output: 'server',
    outDir: join(folder, 'out'),
    cacheDir: join(root, 'cache'),
    logLevel: 'silent',
    adapter: renderer,
    image: { service: { entrypoint: join(PACKAGE_ROOT, 'src/theme/image-service.ts') } },
    build: NO_INLINING.build,
    vite: {
      ...NO_INLINING.vite,
      cacheDir: join(root, 'cache/vite'),
      css: { postcss: {} },
      resolve: { dedupe: ['astro'], noExternal: true },
      ssr: { noExternal: true },
      // The author's `tsconfig.json` may extend one from a package that is not installed.
      oxc: { tsconfig: false } as object,
      plugins: [virtualModules(inputs), ...forOwnCode, absoluteComponentPaths()],
    },
  });
}

for (let attempt = 1; ; attempt++) {
  try {
    await compile();
    process.exit(0);
  } catch (error) {
    const isNarrowed = attempt < MAX_ATTEMPTS && failedImports.giveUp(error);
    if (isNarrowed || failedImports.giveUpAll(error)) continue;
    console.error(readableMessage(error));
    process.exit(1);
  }
}
