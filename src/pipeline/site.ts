/** The order of a build. Start reading at `assembleSite`. */
import { resolve } from 'node:path';
import type { SiteContext } from '../context/site-context.ts';
import type { ProgramSource } from '../examples/program-source.ts';
import { knownUrls } from '../links/known-urls.ts';
import { checkLinks } from '../links/link-check.ts';
import { staticAssets } from '../links/static-assets.ts';
import { urlClashes } from '../links/url-clashes.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { sortDiagnostics } from '../model/diagnostic-order.ts';
import type { Progress } from '../model/progress.ts';
import { applySeverities } from '../model/severities.ts';
import type { Asset, SiteMeta } from '../model/site.ts';
import type { SymbolId } from '../model/symbol.ts';
import { pageOf, type SitePage } from '../pages/site-page.ts';
import { brandingPart } from '../parts/branding/part.ts';
import { formerPages } from '../parts/lessons/former-pages.ts';
import { generatedPages } from '../parts/lessons/generated-pages.ts';
import type { KeywordLesson } from '../parts/lessons/keywords.ts';
import { lessonsPart } from '../parts/lessons/part.ts';
import { withoutNotesOnIncluded } from '../parts/lessons/plan.ts';
import { withUsages } from '../parts/reference/pages/usages.ts';
import { referencePart } from '../parts/reference/part.ts';
import { changesUrl } from '../parts/reference/versions.ts';
import { notesTextKey, releaseNotesPart } from '../parts/releases/part.ts';
import type { Project } from '../project/project.ts';
import type { RemovedName } from '../search/entries.ts';
import type { TextRecord } from '../search/text-record.ts';
import { withNotesCited } from './cited-notes.ts';
import { type BuildOptions, prepareBuild } from './prepare.ts';
import type { Workspace } from './workspace.ts';

/** A project turned into pages and files, with nothing written yet. */
export interface Site {
  context: SiteContext;
  workspace: Workspace;
  meta: SiteMeta;
  pages: SitePage[];
  /** Without the search indexes and the files for hosts, which output/ derives from the site. */
  assets: Asset[];
  /** The module of each MDX page that has one, by the page's path in the project. */
  scripts: Record<string, string>;
  /** The text of each page, for search. */
  records: TextRecord[];
  keywords: KeywordLesson[];
  /** The names that only earlier versions have, for search. */
  removed: RemovedName[];
  programs: ProgramSource[];
  /** The symbols that some example uses. */
  shown: ReadonlySet<SymbolId>;
  /** The warnings and errors, in order of file and position. */
  diagnostics: Diagnostic[];
  /** What the author should know, but is no fault. */
  notes: Diagnostic[];
}

export interface SiteOptions extends BuildOptions {
  progress?: Progress;
}

/** A cached stage names a file from the project's folder, since the project may move. */
function withAbsoluteSource(asset: Asset, root: string): Asset {
  return 'copyOf' in asset ? { ...asset, copyOf: resolve(root, asset.copyOf) } : asset;
}

export async function assembleSite(project: Project, options: SiteOptions): Promise<Site> {
  // 1. Resolve the libraries, and give each of the author's pages its URL.
  const build = await prepareBuild(project, options);
  const { context, workspace, keywords, planned, staticFiles, stages } = build;
  const { plan } = planned;

  // 2. Render the parts. The reference comes last, since it lists the notes that mention a symbol.
  const lessons = await lessonsPart(context, planned, stages, options.progress);
  const { value: notes, key: notesKey } = await stages.run(
    'release notes',
    notesTextKey(project),
    (stageContext) => releaseNotesPart(stageContext, plan, changesUrl),
  );
  const { value: reference } = await stages.run('reference', notesKey, (stageContext) =>
    referencePart(stageContext, { mentions: notes.mentions, releases: notes.releases }),
  );
  const parts = [lessons, reference, notes];

  // 3. Work out what all pages share.
  const records = parts.flatMap((part) => part.records);
  const sections = [...plan.sections, ...parts.flatMap((part) => part.section ?? [])];
  const branding = brandingPart(context, { sections, feeds: notes.feeds, records });

  // 4. Collect the pages and files.
  const routes = [...withUsages(reference.routes, lessons.usages, context), ...notes.routes];
  const ofParts = [...lessons.pages, ...routes.map(pageOf)];
  const pages = [...ofParts, ...generatedPages(plan, branding.meta, ofParts)];
  const partAssets = [...branding.assets, ...parts.flatMap((part) => part.assets)];
  const ownAssets = partAssets.map((asset) => withAbsoluteSource(asset, project.root));
  const copied = staticAssets(staticFiles, project.config.static ?? '', pages, ownAssets);
  const files = [...ownAssets, ...copied.assets];
  const assets = [
    ...files,
    ...formerPages(project, plan, { meta: branding.meta, pages, assets: files }),
  ];

  // 5. Check what only the whole site can show.
  const links = parts.flatMap((part) => part.links);
  const anchors = parts.flatMap((part) => [...part.anchors]);
  const found = sortDiagnostics([
    ...withoutNotesOnIncluded([...context.project.diagnostics, ...planned.diagnostics], planned),
    ...staticFiles.diagnostics,
    ...copied.notes,
    ...context.resolver.diagnostics,
    ...parts.flatMap((part) => part.diagnostics),
    ...checkLinks(links, knownUrls(project, pages, assets, anchors)),
    ...urlClashes(project, pages, ownAssets),
  ]);

  return {
    context,
    workspace,
    meta: branding.meta,
    pages,
    assets,
    records,
    keywords,
    ...applySeverities(
      withNotesCited(found, context, workspace.history),
      project.config.diagnostics,
    ),
    scripts: lessons.scripts,
    removed: reference.removed,
    programs: parts.flatMap((part) => part.programs),
    shown: new Set([...lessons.usages.keys(), ...reference.used]),
  };
}
