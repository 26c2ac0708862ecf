/** Draws a `mermaid` block. This loads a graph layout engine, so import it only when needed. */
import { renderMermaidSVG } from 'beautiful-mermaid';
import type { Html } from '../model/html.ts';
import { messageOf } from '../system/usage-error.ts';
import { type Respelled, respellFlowchart } from './flowchart.ts';
import { inertSvg, type SvgAttributes } from './inert-svg.ts';
import { restoreDelimiters } from './labels.ts';
import { themed } from './theme.ts';

export interface Drawing {
  svg: Html;
  title?: string;
  /** The statements that the drawing does not show. */
  dropped: string[];
}

export interface DrawOptions {
  idPrefix: string;
  /** What assistive technology calls a diagram that has no title. */
  label: string;
}

/** Layout takes more than linear time, so these bound it. */
const MAX_CHARACTERS = 20_000;
const MAX_ELEMENTS = 400;
const MAX_LINE_LENGTH = 2_000;

/** In pixels. */
const WIDEST_FITTED = 900;
const WIDE_SCALE = 0.75;

const FRONT_MATTER = /^\s*---\n(.*?)\n\s*---\n/s;
const DIRECTIVE_OR_COMMENT = /%%\{.*?\}%%|(?:^|[ \t])%%.*?$/gms;
const ACCESSIBILITY = /^[ \t]*acc(?:Title\s*:(.*)|Descr\s*(?::.*|\{[^}]*\}))$/gm;
const FLOWCHART = /^(graph|flowchart(-elk)?)$/;
const OTHER_KINDS = /^(sequenceDiagram|classDiagram|erDiagram|stateDiagram|xychart)(-v2|-beta)?$/;
/** Statements that only set a look or a structure, so that their words are not in the drawing. */
const WORDLESS =
  /^(end|\}|(direction|(de)?activate|autonumber|style|classDef|linkStyle|rect)\b.*)$/;
/** Words of the syntax, and a label's tags. */
const KEYWORD =
  /^(participant|actor|as|else|and|note|left|right|of|over|state|class|br|title|[xy]|axis|bar|line|[ox])$/i;
const ACTOR = /^\s*actor (?=\w)/;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

function wordsOf(text: string): string[] {
  return text.replace(/[-|}][ox]\b|--?x|\b[ox](?=[-|{])|#\w+;|&#?\w+;|\\n/g, ' ').match(WORD) ?? [];
}

/** The renderer skips what it cannot read. Such a statement's words are missing from its output. */
function statementsMissingFrom(svg: string, source: string): string[] {
  const drawn = new Set(wordsOf(svg.replace(/<style>.*?<\/style>/gs, '')));
  const isDrawn = (word: string): boolean => drawn.has(word) || KEYWORD.test(word);
  const statements = source
    .split('\n')
    .slice(1)
    .map((line) => line.trim());
  return statements.filter((line) => !WORDLESS.test(line) && !wordsOf(line).every(isDrawn));
}

/** Puts the spaces round a relation that the renderer needs, and drops final semicolons. */
function respellOther(kind: string, source: string): Respelled {
  const [, ...lines] = source.split('\n').map((line) => line.replace(/(?<![#&]\w+);\s*$/, ''));
  if (lines.length > MAX_ELEMENTS) throw new Error(`it has more than ${MAX_ELEMENTS} lines`);
  const relation = /^(\s*\w+)\s*((?:<\|?|\*)?(?:--|\.\.)(?:\|?>|\*)?)\s*(?=\w\w|[^\Wo])/;
  const spaced =
    kind === 'classDiagram' ? lines.map((line) => line.replace(relation, '$1 $2 ')) : lines;
  // The renderer writes an actor's name over the first message, and a participant's in its box.
  const boxed = spaced.map((line) => line.replace(ACTOR, 'participant '));
  const header = kind === 'xychart' ? source.split('\n', 1)[0] : kind;
  return {
    text: [header, ...(kind === 'sequenceDiagram' ? boxed : spaced)].join('\n'),
    dropped: [],
  };
}

function render(source: string): { svg: string; dropped: string[] } {
  if (source.split('\n').some((line) => line.length > MAX_LINE_LENGTH)) {
    throw new Error(`a line has more than ${MAX_LINE_LENGTH} characters`);
  }
  const header = /^[^\s;]*/.exec(source)?.[0] ?? '';
  const options = { transparent: true, padding: 12 };
  if (FLOWCHART.test(header)) {
    const { text, dropped } = respellFlowchart(source, MAX_ELEMENTS);
    return { svg: renderMermaidSVG(text, options), dropped };
  }

  const kind = OTHER_KINDS.exec(header)?.[1];
  if (!kind) throw new Error(`langtour draws no \`${header}\` diagrams`);
  const { text } = respellOther(kind, source);
  const svg = renderMermaidSVG(text, options);
  return { svg, dropped: statementsMissingFrom(svg, text) };
}

/** A drawing that would be unreadable at the text's width keeps a fixed size, and scrolls. */
function wideSize({ width, height }: SvgAttributes): SvgAttributes {
  if (!(Number(width) > WIDEST_FITTED)) return {};
  const scaled = (length = ''): string => String(Math.round(Number(length) * WIDE_SCALE));
  return { class: 'diagram-wide', width: scaled(width), height: scaled(height) };
}

/** Returns the reason if the diagram cannot be drawn. */
export function drawMermaid(code: string, { idPrefix, label }: DrawOptions): Drawing | string {
  if (code.length > MAX_CHARACTERS) return `it has more than ${MAX_CHARACTERS} characters`;
  const title = /^title:\s*["']?(.*?)["']?\s*$/m.exec(FRONT_MATTER.exec(code)?.[1] ?? '')?.[1];
  const spokenTitle = [...code.matchAll(ACCESSIBILITY)].find(([, text]) => text)?.[1]?.trim();
  const source = code
    .replace(FRONT_MATTER, '')
    .replace(DIRECTIVE_OR_COMMENT, '')
    .replace(ACCESSIBILITY, '')
    .trim();

  const adjust = (name: string, attributes: SvgAttributes): SvgAttributes => ({
    ...themed(attributes, idPrefix),
    ...(name === 'svg' && wideSize(attributes)),
    ...(name === 'svg' && { role: 'img', 'aria-label': spokenTitle ?? title ?? label }),
  });
  try {
    const { svg: rendered, dropped } = render(source);
    const svg = inertSvg(rendered, { keepStyles: false, adjust, text: restoreDelimiters });
    const isEmpty = !/<(text|rect|circle)\b/.test(rendered);
    return svg && !isEmpty ? { svg, title, dropped } : 'nothing in it is understood';
  } catch (error) {
    return messageOf(error);
  }
}
