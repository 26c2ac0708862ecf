/** Reads a file that holds the notes of one release. */
import { type Document, excerpt, formatOf, readDocument } from '../../../markdown/document.ts';
import { isBlank, type Node } from '../../../markdown/tree/nodes.ts';
import { fileNameOf, folderOf } from '../../../model/path.ts';
import type { SourceFile } from '../../../model/source.ts';
import { textOf } from '../../../pages/summary.ts';
import { dateInFirstLine } from './changelog.ts';
import { findDate } from './dates.ts';
import { type Release, slugOf } from './release.ts';
import { readReleaseName } from './release-name.ts';

/** The name of a file whose notes are not yet released. */
export const UNRELEASED_FILE_NAME = /unreleased|nightly/i;

const NOTES_EXTENSION = /\.(?:mdx?|markdown|txt)$/i;
const INDEX_STEM = /^(?:_?index|readme)$/i;
/** The date that starts a blog post's file name, as in `2024-05-01-v1.2`. */
const DATE_PREFIX = /^(\d{4}-\d\d-\d\d)-/;
/** An underscore in place of a version's dot, as in `v1_2_0`. */
const VERSION_UNDERSCORE = /(?<=^v?\d+(?:[-_]\d+)*)_/g;

/** The name, version and date come from the front matter, the first heading or the file's name. */
export function readReleaseFile(source: SourceFile): Release {
  const whole = readDocument(source.text, { format: formatOf(source.path), trusted: true });
  const { frontMatter } = whole;
  const nodes = whole.nodes.filter((node) => !isBlank(node));
  const heading = titleHeading(nodes[0]);
  const body = heading === undefined ? nodes : nodes.slice(1);

  const title = textOf(frontMatter.title, heading);
  const stem = releaseStem(source.path);
  const stemAsText = stem.replace(DATE_PREFIX, '$1 ').replace(VERSION_UNDERSCORE, '.');
  const names = [title, textOf(frontMatter.version), heading, stemAsText].flatMap(
    (line) => readReleaseName(line ?? '') ?? [],
  );

  const name = title === undefined ? names[0]?.name : (readReleaseName(title)?.name ?? title);
  const [version, ...otherVersions] = names.flatMap((each) => each.version ?? []);
  const date =
    frontMatterDate(frontMatter) ?? dateInFirstLine(body) ?? names.find((each) => each.date)?.date;
  const unreleased =
    UNRELEASED_FILE_NAME.test(stem) ||
    (date === undefined && names.some((each) => each.unreleased));
  return {
    source,
    document: excerpt(whole, body),
    name: name ?? stem,
    version,
    otherVersions,
    date,
    unreleased,
    slug: /nightly/i.test(stem) ? 'nightly' : slugOf(stem),
  };
}

/** Returns the file's name without its extension, or the folder's name for an index file. */
function releaseStem(path: string): string {
  const stem = fileNameOf(path).replace(NOTES_EXTENSION, '');
  return INDEX_STEM.test(stem) ? fileNameOf(folderOf(path)) : stem;
}

/** Returns the text of a file's first node, if that is a top-level heading or a version. */
function titleHeading(first: Node | undefined): string | undefined {
  if (first?.type !== 'heading') return undefined;
  return first.depth === 1 || readReleaseName(first.text)?.versionOnly ? first.text : undefined;
}

function frontMatterDate({ date }: Document['frontMatter']): string | undefined {
  const written = date instanceof Date ? date.toISOString() : textOf(date);
  return findDate(written ?? '')?.date;
}
