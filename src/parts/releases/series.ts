import type { SiteContext } from '../../context/site-context.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import type { SourceFile } from '../../model/source.ts';
import { fill } from '../../model/strings.ts';
import { urlOf } from '../../pages/urls.ts';
import type { ReleaseFiles } from '../../project/prose-files.ts';
import type { ReleaseLink } from './changelog/find-release.ts';
import { readHistory } from './changelog/history.ts';
import { type Notes, slugOf } from './changelog/release.ts';
import { type ShownRelease, summaryOf } from './markup.ts';

/** The page of a release's computed API changes, without the base. */
export type ChangesUrl = (library: string | undefined, release: ReleaseLink) => string | undefined;

/** The notes of the project, or those of one library. */
export interface Series {
  library?: string;
  title: string;
  /** Its index page's URL, decoded and without slashes at the ends. */
  route: string;
  releases: ShownRelease[];
  links: ReleaseLink[];
  introduction?: Notes;
  diagnostics: Diagnostic[];
}

export function readSeries(
  { project, strings }: SiteContext,
  given: ReleaseFiles,
  root: string,
  changesUrl?: ChangesUrl,
): Series {
  const { library, folder, single } = given;
  const owner = project.libraries.find(({ key }) => key === library);
  const inProject = ({ path, text }: SourceFile): SourceFile => ({
    path: projectPath({ folder }, path),
    text,
  });
  const index = single
    ? undefined
    : given.files.find(({ path }) => /^(?:_?index|readme)\.\w+$/i.test(path));
  const { versions, version } = owner?.config ?? project.config;
  const history = readHistory({
    files: given.files
      .filter((file) => file !== index && (single || !/(?:^|\/)(?:_|template\.)/i.test(file.path)))
      .map(inProject),
    index: index && inProject(index),
    isFolder: !single,
    unreleased: given.unreleased,
    versions: [...versions.map(({ name }) => name), version],
    reserved: [
      'all',
      'feed.xml',
      'index.html',
      'index.md',
      ...project.releases.flatMap((each) =>
        each.library && !library ? [slugOf(each.library)] : [],
      ),
    ],
  });
  const links: ReleaseLink[] = [];
  const route = library === undefined ? root : `${root}/${slugOf(library)}`;
  const latest = history.releases.find(({ unreleased }) => !unreleased);
  const releases = history.releases.map((release): ShownRelease => {
    const { name, version: number, otherVersions, date } = release;
    const link = {
      name,
      version: number,
      otherVersions,
      date,
      url: urlOf(`${route}/${release.slug}`),
      library,
    };
    links.push(link);
    return {
      ...release,
      url: link.url,
      latest: release === latest,
      summary: summaryOf(release),
      changesUrl: changesUrl?.(library, link),
    };
  });
  const title = owner ? fill(strings.releasesOf, { name: owner.name }) : strings.releases;
  return {
    library,
    title,
    route,
    releases,
    links,
    introduction: history.introduction,
    diagnostics: history.diagnostics,
  };
}
