import type { SiteContext } from '../../context/site-context.ts';
import type { History } from '../../model/config.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import type { SourceFile } from '../../model/source.ts';
import { fill } from '../../model/strings.ts';
import { urlOf } from '../../pages/urls.ts';
import type { Project } from '../../project/project.ts';
import type { ReleaseFiles } from '../../project/prose-files.ts';
import type { ReleaseLink } from './changelog/find-release.ts';
import { readHistory } from './changelog/history.ts';
import { type Notes, slugOf } from './changelog/release.ts';
import type { ShownRelease } from './markup.ts';
import { summaryOf } from './summary.ts';

/** Returns the page of a release's computed API changes, without the base. */
export type ChangesUrl = (
  context: SiteContext,
  library: string | undefined,
  release: ReleaseLink,
) => string | undefined;

/** The release notes of the project, or those of one library. */
export interface Series {
  /** The library's key. */
  library?: string;
  title: string;
  /** Its index page's URL, decoded and without slashes at the ends. */
  route: string;
  releases: ShownRelease[];
  links: ReleaseLink[];
  introduction?: Notes;
  diagnostics: Diagnostic[];
}

const INDEX_FILE = /^(?:_?index|readme)\.\w+$/i;
const PARTIAL_OR_TEMPLATE = /(?:^|\/)(?:_|template\.)/i;
/** What a series has in its folder besides its releases. */
const OWN_NAMES = ['all', 'feed.xml', 'index.html', 'index.md'];

/**
 * The slugs that no release may take. Each library's notes are served in a subfolder of the
 * project's, so the project's releases must avoid those names too.
 */
function reservedSlugs({ releases }: Project, library: string | undefined): string[] {
  if (library) return OWN_NAMES;
  return [
    ...OWN_NAMES,
    ...releases.flatMap((each) => (each.library ? [slugOf(each.library)] : [])),
  ];
}

function historyOf(
  project: Project,
  notes: ReleaseFiles,
  { versions, version }: History,
): ReturnType<typeof readHistory> {
  const { folder, single, files } = notes;
  const inProject = ({ path, text }: SourceFile): SourceFile => ({
    path: projectPath({ folder }, path),
    text,
  });
  const index = single ? undefined : files.find(({ path }) => INDEX_FILE.test(path));
  const releaseFiles = single
    ? files
    : files.filter((file) => file !== index && !PARTIAL_OR_TEMPLATE.test(file.path));
  return readHistory({
    files: releaseFiles.map(inProject),
    index: index && inProject(index),
    isFolder: !single,
    unreleased: notes.unreleased,
    versions: [...versions.map(({ name }) => name), version],
    reserved: reservedSlugs(project, notes.library),
    // A MkDocs site includes its changelog in a page, so that may refer to the site's anchors.
    generator: project.generator?.id === 'mkdocs' ? project.generator : undefined,
  });
}

/** `root` is the route of the project's own series. */
export function readSeries(
  context: SiteContext,
  notes: ReleaseFiles,
  root: string,
  changesUrl: ChangesUrl,
): Series {
  const { project, strings } = context;
  const { library } = notes;
  const owner = project.libraries.find(({ key }) => key === library);
  const history = historyOf(project, notes, owner?.config ?? project.config);
  const latest = history.releases.find(({ unreleased }) => !unreleased);
  const series: Series = {
    library,
    title: owner ? fill(strings.releasesOf, { name: owner.name }) : strings.releases,
    route: library === undefined ? root : `${root}/${slugOf(library)}`,
    releases: [],
    links: [],
    introduction: history.introduction,
    diagnostics: history.diagnostics,
  };

  for (const release of history.releases) {
    const { name, version, otherVersions, date } = release;
    const url = urlOf(`${series.route}/${release.slug}`);
    const link = { name, version, otherVersions, date, url, library };
    series.links.push(link);
    series.releases.push({
      ...release,
      url,
      latest: release === latest,
      summary: summaryOf(release),
      changesUrl: changesUrl(context, library, link),
    });
  }
  return series;
}
