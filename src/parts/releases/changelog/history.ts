/** Turns the files of one `releases` setting into a sorted list of releases with distinct slugs. */
import { createIds } from '../../../markdown/tree/outline.ts';
import { type Diagnostic, locate } from '../../../model/diagnostic.ts';
import type { Generator } from '../../../model/generator.ts';
import { fileNameOf } from '../../../model/path.ts';
import type { SourceFile } from '../../../model/source.ts';
import { hasContent, readChangelog } from './changelog.ts';
import { orderChangelog, orderFiles } from './order.ts';
import { type Notes, type Release, slugOf } from './release.ts';
import { readReleaseFile, UNRELEASED_FILE_NAME } from './release-file.ts';

export interface HistoryFiles {
  /** The changelog, or the files of the folder. */
  files: readonly SourceFile[];
  /** For a folder: its index page, which introduces the list. */
  index?: SourceFile;
  isFolder: boolean;
  /** Other files, which hold notes that are not yet released. */
  unreleased?: readonly SourceFile[];
  /** The names of the versions that the config lists, oldest first. */
  versions?: readonly string[];
  /** Slugs that no release may have. */
  reserved?: readonly string[];
  /** The generator whose syntax the changelog may use. */
  generator?: Generator;
}

export interface ReleaseHistory {
  /** Newest first, with distinct slugs. */
  releases: Release[];
  introduction?: Notes;
  /** The problems of files that get no page. Every other document carries its own. */
  diagnostics: Diagnostic[];
}

export function readHistory({
  files,
  index,
  isFolder,
  unreleased = [],
  versions = [],
  reserved = [],
  generator,
}: HistoryFiles): ReleaseHistory {
  const changelog = !isFolder && files[0] ? readChangelog(files[0], generator) : undefined;
  const releaseFiles = changelog ? [] : files.map(readReleaseFile).filter((each) => !isDraft(each));
  const upcoming = unreleased.flatMap(readUnreleased);

  const ordered = changelog
    ? orderChangelog(changelog.releases)
    : orderFiles(releaseFiles.filter(getsPage), versions);
  const releases = [...upcoming.filter(getsPage), ...ordered];
  makeSlugsDistinct(releases, reserved);

  const introduction = changelog?.introduction ?? (index && readReleaseFile(index));
  const diagnostics = [...upcoming, ...releaseFiles]
    .filter((release) => !getsPage(release))
    .flatMap(({ source, document }) => locate(source, document.problems));
  return { releases, introduction, diagnostics };
}

function isDraft({ document }: Release): boolean {
  return document.frontMatter.draft === true;
}

/** Unreleased notes that are only an empty template get no page. */
function getsPage({ unreleased, document }: Release): boolean {
  return !unreleased || hasContent(document.nodes);
}

/** A release whose slug is taken uses its whole name instead, and then a number. */
function makeSlugsDistinct(releases: readonly Release[], reserved: readonly string[]): void {
  const makeDistinct = createIds(reserved);
  const taken = new Set(reserved);
  // The oldest goes first, so that a new release never takes an earlier one's URL.
  for (const release of releases.toReversed()) {
    const preferred = taken.has(release.slug) ? slugOf(release.name) : release.slug;
    release.slug = makeDistinct(preferred);
    taken.add(release.slug);
  }
}

/** Returns a file's unreleased sections, or else the whole file if its name says so. */
function readUnreleased(source: SourceFile): Release[] {
  const sections = readChangelog(source).releases.filter(({ unreleased }) => unreleased);
  if (sections.length > 0) return sections;
  return UNRELEASED_FILE_NAME.test(fileNameOf(source.path)) ? [readReleaseFile(source)] : [];
}
