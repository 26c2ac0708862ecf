/** Cuts one changelog into its releases. */
import { excerpt, formatOf, readDocument } from '../../../markdown/document.ts';
import {
  attributeText,
  type HeadingNode,
  isBlank,
  isElement,
  lineOf,
  type Node,
  walk,
} from '../../../markdown/tree/nodes.ts';
import type { SourceFile } from '../../../model/source.ts';
import { findDate } from './dates.ts';
import { plainToMarkdown } from './plain-changelog.ts';
import { type Notes, type Release, slugOf } from './release.ts';
import { readReleaseName, type ReleaseName } from './release-name.ts';

export interface Changelog {
  /** In the file's order. */
  releases: Release[];
  /** What precedes them, without the title. It carries the file's problems. */
  introduction: Notes;
}

interface Start {
  index: number;
  heading: HeadingNode;
  name: ReleaseName;
}

export function readChangelog(source: SourceFile): Changelog {
  const isMarkdown = /\.(?:mdx?|markdown)$/i.test(source.path);
  const asMarkdown =
    isMarkdown || /^#{1,3} /m.test(source.text)
      ? cut({ source, document: read(source.text, source.path) })
      : undefined;
  if (asMarkdown && (asMarkdown.releases.length > 0 || /^##+ /m.test(source.text))) {
    return asMarkdown;
  }
  const converted = plainToMarkdown(source.text);
  // Plain text means no markup by `<`.
  const asPlain = cut({
    source,
    converted,
    document: readDocument(converted.text, { format: 'md', trusted: false }),
  });
  return asMarkdown && asPlain.releases.length === 0 ? asMarkdown : asPlain;
}

const read = (text: string, path: string): Notes['document'] =>
  readDocument(text, { format: formatOf(path), trusted: true });

export function hasContent(nodes: readonly Node[]): boolean {
  return nodes.some((node) => node.type !== 'heading' && !isBlank(node) && !isElement(node, 'hr'));
}

function cut(whole: Notes): Changelog {
  const { nodes } = whole.document;
  const starts = releaseStarts(nodes);
  const releases = starts.flatMap(({ index, heading, name }, at): Release[] => {
    const body = nodes.slice(index + 1, starts[at + 1]?.index).filter((node) => !isBlank(node));
    // A rule, or a heading such as a year, that only leads to the next release.
    for (
      let last = body.at(-1);
      isElement(last, 'hr') || (last?.type === 'heading' && last.depth < heading.depth);
      last = body.at(-1)
    ) {
      body.pop();
    }
    if (name.unreleased && !hasContent(body)) return [];
    const ids = new Map<HeadingNode, string>();
    walk(body, (node) => {
      if (node.type === 'heading') ids.set(node, node.id);
    });
    const document = { ...excerpt(whole.document, body), problems: [] };
    const formerIds = new Map<string, string | undefined>([
      [heading.id, undefined],
      ...Array.from(ids, ([node, id]) => [id, node.id] as const),
    ]);
    const link = heading.children.find((child) => isElement(child, 'a'));
    const slug = slugOf(name.unreleased ? name.name : (name.version ?? name.name));
    const span = {
      start: heading.span.end,
      end: starts[at + 1]?.heading.span.start ?? (whole.converted ?? whole.source).text.length,
    };
    return [
      {
        ...whole,
        ...name,
        span,
        date: name.date ?? dateBelow(body),
        slug,
        document,
        formerIds,
        compareUrl: link && attributeText(link, 'href'),
      },
    ];
  });
  const before = nodes.slice(0, starts[0]?.index).filter((node) => !isBlank(node));
  const first = before[0]?.type === 'heading' ? 1 : 0;
  const end = before.findLastIndex((node) => hasContent([node])) + 1;
  return {
    releases,
    introduction: { ...whole, document: excerpt(whole.document, before.slice(first, end)) },
  };
}

/** A first line such as "Released 2024-05-01". */
export function dateBelow([first]: readonly Node[]): string | undefined {
  const line = isElement(first, 'p') ? lineOf(first.children) : '';
  const found = line.length < 60 ? findDate(line) : undefined;
  return found &&
    /^\W*(?:(?:released?|published|date|on)\W*)*$/i.test(line.replace(found.written, ''))
    ? found.date
    : undefined;
}

/** The highest headings that name releases, and lower ones that hold a version alone, as patch releases often do. */
function releaseStarts(nodes: readonly Node[]): Start[] {
  const named = nodes.flatMap((heading, index): Start[] => {
    const name = heading.type === 'heading' ? readReleaseName(heading.text) : undefined;
    return heading.type === 'heading' && name ? [{ index, heading, name }] : [];
  });
  // The file's title may name a version too: "Changelog for 2.0".
  const [first, ...others] = named;
  const isTitle =
    first &&
    !first.name.bare &&
    first.heading === nodes.find(({ type }) => type === 'heading') &&
    first.heading.depth === 1 &&
    others.some(({ name }) => name.bare) &&
    others.every(({ heading }) => heading.depth > 1);
  const candidates = isTitle ? others : named;
  const top = candidates.reduce((least, { heading }) => Math.min(least, heading.depth), 6);
  return candidates.filter(({ heading, name }) => heading.depth === top || name.bare);
}
