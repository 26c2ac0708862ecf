import type { LanguageAdapter } from '../model/adapter.ts';
import { LIMITS } from '../model/limits.ts';
import type { Span } from '../model/source.ts';
import { nearest } from '../model/suggestion.ts';
import type { Declaration, Item } from '../model/syntax.ts';
import { type Line, splitLines } from './lines.ts';

const COMMENT = String.raw`^(?:\/\/+|#+|;+|--|%|\/\*|<!--)\s*`;
const CLOSER = String.raw`\s*(?:\*\/|-->)?$`;
/** The markers of mdBook, editors, MkDocs and Asciidoctor. Plain words need a sign or capitals, lest `# end loop` be one. */
const marker = (words: string): string =>
  String.raw`${COMMENT}(?:--8<-- )?\[?(?:${words})([\w.-]+)(?:\[?\])?${CLOSER}`;
const REGION_START = new RegExp(
  marker(String.raw`(?:ANCHOR:|#?region[:\s]|(?:start|begin)[-:]|(?:START|BEGIN)[-:\s]|tag::)\s*`),
);
const REGION_END = new RegExp(
  `${marker(String.raw`(?:ANCHOR_END:|#?endregion[:\s]|end(?:-|::?)|END[-:\s])\s*`)}|${COMMENT}#?endregion${CLOSER}`,
);
const LONGEST_MARKER = 200;

interface Regions {
  spans: Map<string, Span[]>;
  unclosed: Set<string>;
  markers: Set<Line>;
}

function findRegions(text: string, lines: readonly Line[]): Regions {
  const regions: Regions = { spans: new Map(), unclosed: new Set(), markers: new Set() };
  const open: { name: string; line: Line }[] = [];
  for (const line of lines) {
    if (line.span.end - line.span.start > LONGEST_MARKER) continue;
    const words = text.slice(line.span.start, line.span.end).trim();
    const name = REGION_START.exec(words)?.[1];
    if (name !== undefined && open.push({ name, line }) > LIMITS.nesting) open.shift();
    const end = REGION_END.exec(words);
    const depth = end
      ? open.findLastIndex((region) => end[1] === undefined || region.name === end[1])
      : -1;
    const [region] = depth < 0 ? [] : open.splice(depth, 1);
    if (!region) continue;
    regions.markers.add(region.line).add(line);
    const spans = regions.spans.get(region.name) ?? [];
    spans.push({ start: region.line.span.end + 1, end: line.span.start });
    regions.spans.set(region.name, spans);
  }
  for (const { name } of open) regions.unclosed.add(name);
  return regions;
}

/** Each declaration outside a function's body, with its dotted name. */
function* declarationsIn(items: readonly Item[], prefix: string): Generator<[string, Declaration]> {
  for (const item of items) {
    if (item.node === 'declaration' && !item.synthetic) {
      yield [prefix + item.name, item];
      yield* declarationsIn(item.members ?? [], `${prefix}${item.name}.`);
    } else if (item.node === 'extension') {
      const subject = item.subject.node === 'call' ? item.subject.callee : item.subject;
      yield* declarationsIn(item.members, 'name' in subject ? `${prefix}${subject.name}.` : prefix);
    } else if (item.node === 'scope') yield* declarationsIn(item.items, prefix);
  }
}

/** As in `scale(_:by:)`, which picks one of several overloads. */
function labelsOf({ parameters = [] }: Declaration): string {
  return parameters
    .flatMap(({ receiver, result, label }) => (receiver || result ? [] : `${label?.name ?? '_'}:`))
    .join('');
}

/** The spans of a region, of a declaration with its overloads, or of lines such as `L3-L8`; else what is wrong. */
function select(
  text: string,
  lines: readonly Line[],
  regions: Regions,
  name: string,
  adapter: LanguageAdapter | undefined,
): Span[] | string {
  const region = regions.spans.get(name);
  if (region) return region;
  if (regions.unclosed.has(name)) {
    return `never ends the region \`${name}\`. Add its closing comment.`;
  }

  const dialect = adapter?.detectDialect?.([{ path: 'example', text }]);
  const declarations = [
    ...declarationsIn(
      adapter?.parse(text, { dialect, bodies: true, fragment: true }).items ?? [],
      '',
    ),
  ];
  const [, plain = name, labels] = /^(.+)\(((?:[^\s():]+:)*)\)$/.exec(name) ?? [];
  const labelled = declarations.filter(
    ([, declaration]) => !labels || labelsOf(declaration) === labels,
  );
  const exact = labelled.filter(([path]) => path === plain);
  const found = exact.length > 0 ? exact : labelled.filter(([path]) => path.endsWith(`.${plain}`));
  const paths = [...new Set(found.map(([path]) => path))];
  if (paths.length > 1) {
    return `declares \`${name}\` in several places. Write \`${paths.slice(0, 5).join('` or `')}\`.`;
  }
  if (found.length > 0) return found.map(([, { span }]) => span);

  const [, from, to] = /^L(\d+)(?:-L?(\d+))?$/.exec(name) ?? [];
  if (from !== undefined) {
    const [first, last] = [lines[Number(from) - 1], lines[Number(to ?? from) - 1]];
    if (first && last && first.span.start <= last.span.start) {
      return [{ start: first.span.start, end: last.span.end + 1 }];
    }
    return `has no lines \`${name}\`. Choose a range within its ${lines.length} lines.`;
  }
  const guess = nearest(name, [...regions.spans.keys(), ...declarations.map(([path]) => path)]);
  const remedy = guess
    ? `Did you mean \`${guess}\`?`
    : `Mark a region with the comments \`region ${name}\` and \`endregion\`.`;
  return `has no declaration or region \`${name}\`. ${remedy}`;
}

/**
 * The lines of an included file, without region markers. With a `name`, those outside the named part are context.
 * A string completes the sentence "The file …".
 */
export function includedLines(
  text: string,
  name: string | undefined,
  adapter: LanguageAdapter | undefined,
): Line[] | string {
  const all = splitLines(text.endsWith('\n') ? text.slice(0, -1) : text);
  const regions = findRegions(text, all);
  const lines = all.filter((line) => !regions.markers.has(line));
  if (name === undefined) return lines;
  const selected = select(text, all, regions, name, adapter);
  if (typeof selected === 'string') return selected;

  const spans = selected.toSorted((a, b) => a.start - b.start);
  const isBlank = ({ span }: Line): boolean => text.slice(span.start, span.end).trim() === '';
  let next = 0;
  let afterPart = false;
  for (const line of lines) {
    while ((spans[next]?.end ?? Infinity) <= line.span.start) next++;
    const inside = (spans[next]?.start ?? Infinity) <= line.span.end;
    const separates = afterPart && next < spans.length && isBlank(line);
    if (!inside && !separates) line.role = 'context';
    afterPart = inside;
  }
  const shown = lines.filter(({ role }) => role === 'shown');
  const filled = shown.filter((line) => !isBlank(line));
  const indent = filled.reduce(
    (least, { span }) => Math.min(least, text.slice(span.start, span.end).search(/\S/)),
    Infinity,
  );
  for (const line of shown) {
    const isMargin =
      line.span.start < (filled[0]?.span.start ?? Infinity) ||
      line.span.start > (filled.at(-1)?.span.start ?? 0);
    if (isMargin) line.role = 'context';
    else line.dedent = indent;
  }
  return lines;
}
