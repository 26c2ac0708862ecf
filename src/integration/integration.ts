import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { lookup } from 'mrmime';
import type { z } from 'zod';
import { openCache } from '../cache/cache.ts';
import { makeCacheFolder } from '../cache/folder.ts';
import { type Address, addressOf } from '../hosting/address.ts';
import { nearest } from '../model/suggestion.ts';
import { derivedFiles, summarizeRoute, textIndexFiles } from '../output/derived-files.ts';
import { contentOf, createFileWriter, type FileWriter } from '../output/file-writer.ts';
import { checkOutputFolder } from '../output/output-folder.ts';
import { NOT_FOUND_URL, outputPathOf } from '../pages/site-page.ts';
import { assembleSite, type Site } from '../pipeline/site.ts';
import type { configSchema } from '../project/config-schema.ts';
import { inputsOf, readProject } from '../project/project.ts';
import { asText, foundLine, severityCounts } from '../report/diagnostics.ts';
import { type LiveSite, openLiveSite, type SiteSnapshot, snapshotOf } from '../serve/live-site.ts';
import { statOf } from '../system/files.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { absoluteComponentPaths } from '../theme/absolute-component-paths.ts';
import { shareSite } from '../theme/shared-site.ts';
import {
  NO_INLINING,
  OVERRIDABLE,
  type Overrides,
  virtualModules,
} from '../theme/virtual-modules.ts';

/** The keys of `langtour.yaml`, which they replace, and these. */
export interface IntegrationOptions extends z.output<typeof configSchema> {
  /** The folder with `langtour.yaml`, to which the other paths are relative. Default: Astro's root. */
  root?: string;
  /** Fail the build on a warning. */
  strict?: boolean;
  /** Your own Astro components in place of the theme's. Paths are relative to Astro's root. */
  components?: Overrides;
}

function resolveOverrides(astroRoot: string, components: Overrides): Overrides {
  return Object.fromEntries(
    Object.entries(components).map(([name, path]) => {
      if (!OVERRIDABLE.some((known) => known === name)) {
        throw new UsageError(
          `There is no component \`${name}\` to replace. The nearest is \`${nearest(name, OVERRIDABLE, 24)}\`.`,
        );
      }
      if (!statOf(resolve(astroRoot, path))?.isFile()) {
        throw new UsageError(`There is no file \`${path}\`. Give a path relative to Astro's root.`);
      }
      return [name, resolve(astroRoot, path)];
    }),
  );
}

/** Astro leaves `#` and `?` escaped in a file's name, where no host looks for it. */
function unescapePage(out: string, path: string, writer: FileWriter): void {
  const written = join(out, path.replace(/[#?]/g, encodeURIComponent));
  if (!/[#?]/.test(path) || !statOf(written)) return;
  writer.writeAsset({ path, copyOf: written });
  rmSync(written);
}

/** Builds a langtour site as part of an Astro project. */
export function langtour({
  root: folder = '.',
  strict = false,
  components = {},
  ...overrides
}: IntegrationOptions = {}): AstroIntegration {
  let root = '';
  let address: Address = { base: '/' };
  let edition: SiteSnapshot | undefined;
  let live: LiveSite | undefined;
  let reload = (): void => undefined;
  const current = async (): Promise<SiteSnapshot | undefined> =>
    live ? (edition = await live.current()) : edition;

  /** Fails before Astro empties the output folder. */
  const assemble = async (out: string): Promise<Site> => {
    const project = await readProject(root, overrides);
    checkOutputFolder(out, inputsOf(project));
    const cache = openCache(makeCacheFolder(root));
    const site = await assembleSite(project, { address, html: true, cache });
    process.stderr.write(foundLine(project.found) + asText(site.diagnostics, process.stderr));
    if (site.diagnostics.some(({ severity }) => strict || severity === 'error')) {
      throw new UsageError(`langtour found ${severityCounts(site.diagnostics)}.`);
    }
    cache.prune();
    return site;
  };

  return {
    name: 'langtour',
    hooks: {
      async 'astro:config:setup'({ config, command, injectRoute, updateConfig }) {
        const astroRoot = fileURLToPath(config.root);
        const own = resolveOverrides(astroRoot, components);
        root = resolve(astroRoot, folder);
        address = addressOf({ base: config.base, site: config.site });
        if (command === 'build') edition = snapshotOf(await assemble(fileURLToPath(config.outDir)));
        if (command === 'dev') {
          live = openLiveSite({
            root,
            overrides,
            address,
            log: (text) => process.stderr.write(text),
            changed: () => reload(),
          });
        }
        await current();

        shareSite({
          urls:
            edition?.site.pages.map(({ url }) => url).filter((url) => url !== NOT_FOUND_URL) ?? [],
          async page(path) {
            const shown = await current();
            if (live && !shown) throw new UsageError(live.errorText());
            const page = shown?.page(outputPathOf(encodeURI(path).replace(/%25(23|3F)/g, '%$1')));
            return shown && page && { site: shown.site.meta, route: page.route() };
          },
        });
        // The development server asks for pages as they come and go.
        injectRoute({
          pattern: '[...path]',
          entrypoint: join(PACKAGE_ROOT, 'site/routes/pages.astro'),
          prerender: command !== 'dev',
        });
        injectRoute({
          pattern: '404',
          entrypoint: join(PACKAGE_ROOT, 'site/routes/not-found.astro'),
          prerender: true,
        });
        const plugins = [
          virtualModules(() => ({ root, scripts: edition?.site.scripts ?? {}, components: own })),
          absoluteComponentPaths(),
        ];
        const allow = [astroRoot, root, PACKAGE_ROOT];
        updateConfig({
          build: { ...NO_INLINING.build, format: 'directory' },
          vite: { ...NO_INLINING.vite, plugins, server: { fs: { allow } } },
        });
      },

      'astro:server:setup'({ server }) {
        reload = () => {
          void current().then(() => {
            for (const { moduleGraph } of Object.values(server.environments)) {
              moduleGraph.invalidateAll();
            }
            server.hot.send({ type: 'full-reload' });
          });
        };
        server.middlewares.use(({ url = '' }, response, next) => {
          const answer = async (): Promise<void> => {
            const { pathname } = new URL(`http://localhost${url}`);
            const path = decodeURIComponent(
              pathname.slice(pathname.startsWith(address.base) ? address.base.length : 1),
            );
            const isOurs = !/^(@|node_modules\/)/.test(path);
            const asset = isOurs
              ? await (
                  await current()
                )?.asset(path === '' || path.endsWith('/') ? `${path}index.html` : path)
              : undefined;
            if (!asset) return next();
            response
              .writeHead(200, { 'content-type': lookup(asset.path) ?? 'application/octet-stream' })
              .end(contentOf(asset));
          };
          answer().catch(next);
        });
      },

      'astro:server:done': () => live?.close(),

      async 'astro:build:done'({ dir }) {
        if (!edition) return;
        const { site } = edition;
        const out = fileURLToPath(dir);
        const writer = createFileWriter(out);
        for (const { url } of site.pages) unescapePage(out, outputPathOf(url), writer);
        const markdown = site.pages.flatMap((page) => page.markdown?.() ?? []);
        const derived = derivedFiles(
          site,
          site.pages.map((page) => summarizeRoute(page.route())),
        );
        // A file from the project's own `public/` or pages wins.
        const assets = [
          ...site.assets,
          ...markdown,
          ...derived,
          ...(await textIndexFiles(site, makeCacheFolder(root))),
        ];
        for (const asset of assets) if (!statOf(join(out, asset.path))) writer.writeAsset(asset);
      },
    },
  };
}
