import { excerpt, formatOf, readDocument } from '../../../markdown/document.ts';
import { isBlank } from '../../../markdown/tree/nodes.ts';
import type { SourceFile } from '../../../model/source.ts';
import { textOf } from '../../../pages/summary.ts';
import { folderOf, nameOf } from '../../../pages/urls.ts';
import { dateBelow } from './changelog.ts';
import { findDate } from './dates.ts';
import { type Release, slugOf } from './release.ts';
import { readReleaseName } from './release-name.ts';

/** A file that holds one release. Its front matter, its first heading and its own name each say what they can. */
export function readReleaseFile(source: SourceFile): Release {
  const whole = readDocument(source.text, { format: formatOf(source.path), trusted: true });
  const { frontMatter } = whole;
  const own = nameOf(source.path).replace(/\.(?:mdx?|markdown|txt)$/i, '');
  const stem = /^(?:_?index|readme)$/i.test(own) ? nameOf(folderOf(source.path)) : own;
  const nodes = whole.nodes.filter((node) => !isBlank(node));
  const [first] = nodes;
  const heading =
    first?.type === 'heading' && (first.depth === 1 || readReleaseName(first.text)?.bare)
      ? first.text
      : undefined;
  const body = heading === undefined ? nodes : nodes.slice(1);
  const [title, given] = [textOf(frontMatter.title, heading), textOf(frontMatter.version)];
  const names = [
    title,
    given,
    heading,
    stem.replace(/^(\d{4}-\d\d-\d\d)-/, '$1 ').replace(/(?<=^v?\d+(?:[-_]\d+)*)_/g, '.'),
  ].flatMap((line) => readReleaseName(line ?? '') ?? []);
  const versions = names.flatMap(({ version }) => version ?? []);
  const written =
    frontMatter.date instanceof Date ? frontMatter.date.toISOString() : textOf(frontMatter.date);
  const date =
    findDate(written ?? '')?.date ?? dateBelow(body) ?? names.find((name) => name.date)?.date;
  const unreleased =
    /unreleased|nightly/i.test(stem) ||
    (date === undefined && names.some((name) => name.unreleased));
  const name =
    (title === undefined ? names[0]?.name : (readReleaseName(title)?.name ?? title)) ?? stem;
  const slug = unreleased ? (/nightly/i.test(stem) ? 'nightly' : slugOf(stem)) : slugOf(stem);
  return {
    source,
    document: excerpt(whole, body),
    name,
    version: versions[0],
    otherVersions: versions.slice(1),
    date,
    unreleased,
    slug,
  };
}
