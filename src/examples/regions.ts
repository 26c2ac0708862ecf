/** Finds the regions of a file: the named parts that a pair of comments marks for `include=`. */
import { LIMITS } from '../model/limits.ts';
import { append } from '../model/multimap.ts';
import type { Span } from '../model/source.ts';
import { type Line, textOf } from './lines.ts';

export interface Regions {
  /** The text between the markers, by the region's name. A name may be used several times. */
  spans: Map<string, Span[]>;
  /** The names of the regions that start but never end. */
  unclosed: Set<string>;
  /** The lines that start or end a closed region. */
  markers: Set<Line>;
}

const COMMENT_START = String.raw`^(?:\/\/+|#+|;+|--|%|\/\*|<!--)\s*`;
const COMMENT_END = String.raw`\s*(?:\*\/|-->)?$`;

// The keywords of mdBook, code editors, MkDocs and Asciidoctor. `start`, `begin` and `end` count
// only with punctuation or in capitals, so that an ordinary `# end loop` is not a marker.
const START_KEYWORDS = /ANCHOR:|#?region[:\s]|(?:start|begin)[-:]|(?:START|BEGIN)[-:\s]|tag::/;
const END_KEYWORDS = /ANCHOR_END:|#?endregion[:\s]|end(?:-|::?)|END[-:\s]/;

/** Returns the source of a pattern for a marker comment. Its one group is the region's name. */
function markerPattern(keywords: RegExp): string {
  const marker = String.raw`(?:--8<-- )?\[?(?:${keywords.source})\s*([\w.-]+)(?:\[?\])?`;
  return COMMENT_START + marker + COMMENT_END;
}

const UNNAMED_END = `${COMMENT_START}#?endregion${COMMENT_END}`;
const REGION_START = new RegExp(markerPattern(START_KEYWORDS));
const REGION_END = new RegExp(`${markerPattern(END_KEYWORDS)}|${UNNAMED_END}`);
const LONGEST_MARKER = 200;

interface OpenRegion {
  name: string;
  startMarker: Line;
}

/** Removes and returns the region that a line ends. An end without a name ends the innermost. */
function closeRegion(open: OpenRegion[], lineText: string): OpenRegion | undefined {
  const match = REGION_END.exec(lineText);
  if (!match) return undefined;
  const [, name] = match;
  const index = open.findLastIndex((region) => name === undefined || region.name === name);
  if (index < 0) return undefined;
  const [region] = open.splice(index, 1);
  return region;
}

export function findRegions(text: string, lines: readonly Line[]): Regions {
  const spans: Regions['spans'] = new Map();
  const markers: Regions['markers'] = new Set();
  const open: OpenRegion[] = [];

  for (const line of lines) {
    if (line.span.end - line.span.start > LONGEST_MARKER) continue;
    const lineText = textOf(text, line).trim();

    const name = REGION_START.exec(lineText)?.[1];
    if (name !== undefined) open.push({ name, startMarker: line });
    if (open.length > LIMITS.nesting) open.shift();

    const closed = closeRegion(open, lineText);
    if (!closed) continue;
    markers.add(closed.startMarker).add(line);
    append(spans, closed.name, { start: closed.startMarker.span.end + 1, end: line.span.start });
  }
  return { spans, markers, unclosed: new Set(open.map(({ name }) => name)) };
}
