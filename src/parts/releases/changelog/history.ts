/** From the files of one `releases` setting to its releases, in order and with their URLs' last steps. */
import { createIds } from '../../../markdown/tree/outline.ts';
import { type Diagnostic, locate } from '../../../model/diagnostic.ts';
import type { SourceFile } from '../../../model/source.ts';
import { nameOf } from '../../../pages/urls.ts';
import { hasContent, readChangelog } from './changelog.ts';
import { orderChangelog, orderFiles } from './order.ts';
import { type Notes, type Release, slugOf } from './release.ts';
import { readReleaseFile } from './release-file.ts';

export interface HistoryFiles {
  /** The changelog, or the files of the folder. */
  files: readonly SourceFile[];
  /** For a folder: its index page, which introduces the list. */
  index?: SourceFile;
  isFolder: boolean;
  /** Files beside those that hold notes not yet released. */
  unreleased?: readonly SourceFile[];
  /** The names of the versions that the config lists, oldest first. */
  versions?: readonly string[];
  /** Slugs that no release may have. */
  reserved?: readonly string[];
}

export interface ReleaseHistory {
  /** Newest first, with distinct slugs. */
  releases: Release[];
  introduction?: Notes;
  /** Of files that show nothing. A document that is shown carries its own. */
  diagnostics: Diagnostic[];
}

export function readHistory({
  files,
  index,
  isFolder,
  unreleased = [],
  versions = [],
  reserved = [],
}: HistoryFiles): ReleaseHistory {
  const changelog = !isFolder && files[0] ? readChangelog(files[0]) : undefined;
  const single = changelog
    ? []
    : files.map(readReleaseFile).filter(({ document }) => document.frontMatter.draft !== true);
  const pending = unreleased.flatMap(readUnreleased);
  const isShown = (release: Release): boolean =>
    !release.unreleased || hasContent(release.document.nodes);
  const ordered = changelog
    ? orderChangelog(changelog.releases)
    : orderFiles(single.filter(isShown), versions);
  const releases = [...pending.filter(isShown), ...ordered];

  // Oldest first, so that a later release never takes an earlier one's URL.
  const distinct = createIds(reserved);
  const used = new Set(reserved);
  for (const release of releases.toReversed()) {
    release.slug = distinct(used.has(release.slug) ? slugOf(release.name) : release.slug);
    used.add(release.slug);
  }
  const diagnostics = [...pending, ...single]
    .filter((release) => !isShown(release))
    .flatMap(({ source, document }) => locate(source, document.problems));
  return {
    releases,
    introduction: changelog?.introduction ?? (index && readReleaseFile(index)),
    diagnostics,
  };
}

function readUnreleased(source: SourceFile): Release[] {
  const { releases } = readChangelog(source);
  if (releases.some((release) => release.unreleased)) {
    return releases.filter((release) => release.unreleased);
  }
  return /unreleased|nightly/i.test(nameOf(source.path)) ? [readReleaseFile(source)] : [];
}
