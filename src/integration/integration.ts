import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters } from 'astro';
import { addressOf } from '../hosting/address.ts';
import { NOT_FOUND_URL, outputPathOf } from '../pages/site-page.ts';
import { assembleSite } from '../pipeline/site.ts';
import { failurePrinter } from '../serve/failure-printer.ts';
import { type LiveSite, openLiveSite, type SiteSnapshot, snapshotOf } from '../serve/live-site.ts';
import { PACKAGE_ROOT } from '../system/package.ts';
import { UsageError } from '../system/usage-error.ts';
import { absoluteComponentPaths } from '../theme/absolute-component-paths.ts';
import { projectImports } from '../theme/project-imports.ts';
import { shareSite } from '../theme/shared-site.ts';
import { themeInputs } from '../theme/theme-inputs.ts';
import {
  NO_INLINING,
  type Overrides,
  type ThemeInputs,
  virtualModules,
} from '../theme/virtual-modules.ts';
import { finishSite, prepareSite } from './build.ts';
import { resolveOverrides } from './component-overrides.ts';
import { reloadPages, serveAssets, type ViteServer } from './dev-server.ts';
import { guestAssembler, hasStarlight, inlineLimitBeside } from './guest.ts';
import type { IntegrationOptions } from './options.ts';
import { type KeptFiles, movePagesIntoFolders, readForeignFiles, restoreFiles } from './output.ts';

type Setup = HookParameters<'astro:config:setup'>;

/** What the hooks of one integration share. */
interface State {
  /** The folder with `langtour.yaml`. */
  root: string;
  base: string;
  isGuest?: boolean;
  /** Whether Astro writes a page as `a.html`, and not as `a/index.html`. */
  writesFlatFiles?: boolean;
  /** The URLs of the Astro project's own pages, each with a slash at its end. */
  ownUrls: Set<string>;
  keptFiles?: KeptFiles;
  /** The site as it was last made. */
  snapshot?: SiteSnapshot;
  /** Under `astro dev`, this remakes the site when a file changes. */
  live?: LiveSite;
  server?: ViteServer;
  /** Whether a component that failed has given a warning. */
  hasWarnings?: boolean;
}

/** Astro leaves `#` and `?` escaped in a route's path, so `encodeURI` escapes them twice. */
const ESCAPED_TWICE = /%25(23|3F)/g;

/** Waits for any change that is being processed, and returns the site. */
async function currentSnapshot(state: State): Promise<SiteSnapshot | undefined> {
  if (state.live) state.snapshot = await state.live.current();
  return state.snapshot;
}

async function reloadAfterChange(state: State): Promise<void> {
  if (!state.server) return;
  await currentSnapshot(state);
  reloadPages(state.server);
}

/** Astro ranks like routes by name, so a guest's gives way to its host's `[...slug]`. */
function parameterOf({ isGuest }: State): string {
  return isGuest ? 'url' : 'path';
}

/** Returns the URLs that langtour's main route has. A page of the Astro project's own wins. */
function routedUrls({ snapshot, ownUrls }: State): string[] {
  const urls = snapshot?.site.pages.map(({ url }) => url) ?? [];
  return urls.filter((url) => url !== NOT_FOUND_URL && !ownUrls.has(url));
}

/** Lets the theme's routes, which Vite loads apart from this module, look up the pages. */
function sharePages(state: State): void {
  shareSite({
    parameter: parameterOf(state),
    urls: () => routedUrls(state),
    async page(path) {
      const snapshot = await currentSnapshot(state);
      if (state.live && !snapshot) throw new UsageError(state.live.errorText());

      const url = encodeURI(path).replace(ESCAPED_TWICE, '%$1');
      const page = snapshot?.page(outputPathOf(url));
      if (!snapshot || !page) return undefined;
      const { meta, context } = snapshot.site;
      const onFailure = failurePrinter(context.project, page, () => {
        state.hasWarnings = true;
      });
      return { site: meta, route: page.route(), onFailure };
    },
  });
}

/** Adds the theme's routes and Vite plugins to the Astro project. */
function addTheme(setup: Setup, state: State, components: Overrides): void {
  const { config, command, injectRoute, updateConfig } = setup;
  injectRoute({
    pattern: `[...${parameterOf(state)}]`,
    entrypoint: join(PACKAGE_ROOT, 'site/routes/pages.astro'),
    // Pages come and go under `astro dev`, so there each one is looked up on request.
    prerender: command !== 'dev',
  });
  if (!state.isGuest) {
    injectRoute({
      pattern: '404',
      entrypoint: join(PACKAGE_ROOT, 'site/routes/not-found.astro'),
      prerender: true,
    });
  }

  const { root } = state;
  const inputs = (): ThemeInputs => {
    const site = state.snapshot?.site;
    if (!site) return { root, scripts: {}, components };
    const ofConfig = themeInputs(site.context.project, site.scripts);
    return { ...ofConfig, components: { ...ofConfig.components, ...components } };
  };
  // A project that runs Starlight too needs the real components for Starlight's own pages.
  const starlight = !hasStarlight(config);
  const plugins = [
    virtualModules(inputs),
    projectImports(inputs, { starlight, content: false }),
    absoluteComponentPaths(),
  ];
  const allow = [fileURLToPath(config.root), root, PACKAGE_ROOT];
  updateConfig({ vite: { plugins, server: { fs: { allow } } } });
  if (state.isGuest) {
    updateConfig({ vite: { build: { assetsInlineLimit: inlineLimitBeside(config) } } });
  } else {
    updateConfig({ build: { ...NO_INLINING.build, format: 'directory' }, vite: NO_INLINING.vite });
  }
}

async function setUp(setup: Setup, state: State, options: IntegrationOptions): Promise<void> {
  const { root: folder = '.', strict = false, guest, components = {}, ...overrides } = options;
  const { config, command, logger } = setup;
  const astroRoot = fileURLToPath(config.root);
  const componentPaths = resolveOverrides(astroRoot, components);
  const root = resolve(astroRoot, folder);
  const address = addressOf({ base: config.base, site: config.site });
  state.root = root;
  state.base = address.base;
  state.isGuest = guest ?? hasStarlight(config);
  const warn = (text: string): void => logger.warn(text);
  const assemble = state.isGuest ? guestAssembler(config, warn) : assembleSite;

  if (command === 'build') {
    const out = fileURLToPath(config.outDir);
    const isOutShared = state.isGuest || config.adapter !== undefined;
    const site = await prepareSite({
      root,
      overrides,
      address,
      out,
      isOutShared,
      strict,
      assemble,
    });
    state.snapshot = snapshotOf(site);
  } else if (command === 'dev') {
    state.live = openLiveSite({
      root,
      overrides,
      address,
      assemble,
      log: (text) => process.stderr.write(text),
      changed: () => void reloadAfterChange(state),
    });
    state.snapshot = await state.live.current();
  }

  sharePages(state);
  addTheme(setup, state, componentPaths);
}

/**
 * The Astro integration, which builds a langtour site as part of an Astro project.
 *
 * @example
 * export default defineConfig({ integrations: [langtour({ strict: true })] });
 */
export function langtour(options: IntegrationOptions = {}): AstroIntegration {
  const state: State = { root: '', base: '/', ownUrls: new Set() };
  return {
    name: 'langtour',
    hooks: {
      'astro:config:setup': (setup) => setUp(setup, state, options),
      'astro:config:done'({ config, logger }) {
        state.writesFlatFiles = config.build.format !== 'directory';
        if (!state.snapshot || state.live) return;
        const { assets } = state.snapshot.site;
        state.keptFiles = readForeignFiles(config, assets, (text) => logger.warn(text));
      },
      'astro:routes:resolved'({ routes }) {
        const pages = routes.filter(({ type }) => type === 'page');
        const paths = pages.flatMap(({ pathname }) => pathname ?? []);
        state.ownUrls = new Set(paths.map((path) => encodeURI(path).replace(/\/?$/, '/')));
      },
      'astro:server:setup'({ server }) {
        state.server = server;
        serveAssets(server, state.base, () => currentSnapshot(state));
      },
      'astro:server:done': () => state.live?.close(),
      async 'astro:build:done'({ dir, assets }) {
        const out = fileURLToPath(dir);
        const pageFiles = assets.get(`/[...${parameterOf(state)}]`) ?? [];
        if (state.writesFlatFiles) movePagesIntoFolders(pageFiles);
        if (state.snapshot) await finishSite(state.snapshot.site, state.root, out);
        if (state.keptFiles) restoreFiles(state.keptFiles);
        if (options.strict && state.hasWarnings) {
          throw new UsageError('langtour found components that fail. They are listed above.');
        }
      },
    },
  };
}
