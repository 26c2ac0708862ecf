/**
 * What a lesson leaves out on purpose. It writes `...` for code, shows one type in several blocks,
 * and uses variables that only its prose introduces. known-in-full.ts builds on this.
 */
import type { ModuleFile } from '../../model/adapter.ts';
import { LIMITS } from '../../model/limits.ts';
import { append } from '../../model/multimap.ts';
import type { Span } from '../../model/source.ts';
import type { Expression, Extension, Item, ParsedFile } from '../../model/syntax.ts';
import { childrenOf, descendantsOf } from '../core/tree.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type Entity, type File, graphOf } from '../graph/entity.ts';

/** What all examples of a page declare, at any depth. */
interface PageSurvey {
  /** For each name, the example of each declaration of it. Variables are not here. */
  declarers: Map<string, ParsedFile[]>;
  /** How many variables and parameters have each name. */
  variableCounts: Map<string, number>;
  extensions: Extension[];
}

/** Dots that stand for code: alone on a line, or after a colon or an opening brace. */
const ELIDED_CODE = /(?:^|[:{;]|\/\*)[ \t]*(?:\.\.\.|…)(?=[ \t]*(?:$|[^\w\s,\])]))/;
/** A comment that stands for code. */
const ELIDING_COMMENT =
  /^\W*(?:\.\.\.|…)|(?:\.\.\.|…)\W*$|\b(?:snip|omitted|elided|as (?:above|before))\b/i;
/** A variable is taken to carry over into this many later examples. */
const MAX_VARIABLE_DISTANCE = 3;
/** Of a longer line, only the start is searched. */
const MAX_LINE_LENGTH = 200;

const surveys = new WeakMap<readonly ModuleFile[], PageSurvey>();
const elisions = new WeakMap<ParsedFile, number[]>();

function surveyOf({ pageContext }: File): PageSurvey {
  const examples = pageContext?.examples ?? [];
  let survey = surveys.get(examples);
  if (!survey) {
    survey = { declarers: new Map(), variableCounts: new Map(), extensions: [] };
    for (const { parsed } of examples) {
      for (const item of descendantsOf(parsed.items)) addToSurvey(item, parsed, survey);
    }
    surveys.set(examples, survey);
  }
  return survey;
}

function addToSurvey(item: Item, parsed: ParsedFile, survey: PageSurvey): void {
  if (item.node === 'extension') survey.extensions.push(item);
  if (item.node !== 'declaration') return;

  const { variableCounts, declarers } = survey;
  const isVariable = item.kind === 'variable';
  if (!isVariable) append(declarers, item.name, parsed);
  for (const { name } of isVariable ? [item] : (item.parameters ?? [])) {
    variableCounts.set(name, (variableCounts.get(name) ?? 0) + 1);
  }
}

/** Whether an example of the page of `from`, other than `except`, declares more than a variable. */
export function isDeclaredElsewhere(name: string, from: File, except?: File): boolean {
  const declarers = surveyOf(from).declarers.get(name) ?? [];
  return declarers.some((parsed) => parsed !== except?.parsed);
}

/** Returns the extensions in all examples of the page, wherever they stand. */
export function extensionsOnPage(from: File): readonly Extension[] {
  return surveyOf(from).extensions;
}

/** Returns the offsets of the lines on which a file says that it leaves code out. */
export function elisionsIn(file: File): number[] {
  let offsets = elisions.get(file.parsed);
  if (offsets) return offsets;

  const { lineComment } = graphOf(file).adapter;
  offsets = [];
  let offset = 0;
  for (const line of file.text.split('\n')) {
    const text = line.slice(0, MAX_LINE_LENGTH).trim();
    const isElision = text.startsWith(lineComment)
      ? ELIDING_COMMENT.test(text.slice(lineComment.length))
      : ELIDED_CODE.test(text);
    if (isElision) offsets.push(offset + line.trimEnd().length - 1);
    offset += line.length + 1;
  }
  elisions.set(file.parsed, offsets);
  return offsets;
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** Whether a type on the page may have more members than its declaration shows. */
export function isOutline(type: Entity, from: File, use: Span): boolean {
  const { file } = type.scope;
  if (file.pageContext?.isExcerpt) return true;
  const { span, members = [] } = type.declaration;
  // A comment after the last member is outside the type's span, but before the next item.
  const next = file.parsed.items.find((item) => item.span.start >= span.end);
  const extent = { start: span.start, end: next?.span.start ?? file.text.length };
  if (elisionsIn(file).some((offset) => contains(extent, offset))) return true;
  if (isInOneProgram(type, from)) return false;

  if (file !== from && isDeclaredInLibrary(type.name, from)) return true;

  const isUsedInside = file === from && contains(span, use.start);
  const isEmpty = members.every((member) => member.node !== 'declaration' || member.synthetic);
  return isUsedInside || isEmpty || isDeclaredElsewhere(type.name, from, file);
}

/** A lesson sketches a library's type to explain it, and its other blocks use the real one. */
function isDeclaredInLibrary(name: string, from: File): boolean {
  return graphOf(from).libraries.some(({ modules }) =>
    modules.some(({ table }) => table.has(name)),
  );
}

/** Whether an example has an entry point or declares its module, and is not cut from a longer file. */
export function isWholeProgram({ parsed, pageContext }: File): boolean {
  const isFile = parsed.entry !== undefined || Boolean(parsed.modules?.length);
  return isFile && !pageContext?.isExcerpt;
}

/** Whether the use and the declaration are in the same whole program. */
export function isInOneProgram({ scope }: Entity, from: File): boolean {
  return scope.file === from && isWholeProgram(from);
}

/**
 * Whether an expression takes its type from a variable of an earlier example that is far away, or
 * whose name the page reuses. The author may then mean a variable that is not shown.
 */
export function restsOnDoubtfulVariable(expression: Expression, from: File): boolean {
  let current: Item | undefined = expression;
  let file = from;
  for (let steps = 0; current && steps < LIMITS.nesting; steps++) {
    if (current.node !== 'name') {
      current = childrenOf(current)[0];
      continue;
    }
    const found = file.lookups.get(current);
    const [entity] = topCandidates(found);
    if (entity?.kind !== 'variable') return false;

    const isReused = (surveyOf(from).variableCounts.get(entity.name) ?? 0) > 1;
    const distance = (from.unit ?? 0) - (entity.scope.file.unit ?? 0);
    const isDoubtful = isReused || distance > MAX_VARIABLE_DISTANCE;
    if (isDoubtful && found?.providers?.has(entity)) return true;
    current = entity.declaration.type ? undefined : entity.declaration.value;
    file = entity.scope.file;
  }
  return current !== undefined;
}
