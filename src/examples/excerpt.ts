/** Finds the part of a file that `include="path#name"` names. */
import type { LanguageAdapter } from '../model/adapter.ts';
import type { SourceFile, Span } from '../model/source.ts';
import { nearest } from '../model/suggestion.ts';
import type { Declaration, Item } from '../model/syntax.ts';
import type { Line } from './lines.ts';
import { parseFragment } from './parse-fragment.ts';
import type { Regions } from './regions.ts';

interface IncludedFile extends SourceFile {
  lines: readonly Line[];
  regions: Regions;
  adapter: LanguageAdapter | undefined;
}

type Excerpt = { spans: Span[] } | { failure: string };

interface NamedDeclaration {
  /** The name with those of the enclosing declarations, such as `Vec.scale`. */
  dottedName: string;
  declaration: Declaration;
}

/** A name with argument labels, such as `scale(_:by:)`, which picks one of several overloads. */
const NAME_WITH_LABELS = /^(.+)\(((?:[^\s():]+:)*)\)$/;
/** `L3`, `L3-8` or `L3-L8`. */
const LINE_RANGE = /^L(\d+)(?:-L?(\d+))?$/;
const MOST_LISTED_NAMES = 5;

/** Yields each declaration that is not inside a function's body. */
function* declarationsIn(items: readonly Item[], prefix = ''): Generator<NamedDeclaration> {
  for (const item of items) {
    if (item.node === 'declaration' && !item.synthetic) {
      const dottedName = prefix + item.name;
      yield { dottedName, declaration: item };
      yield* declarationsIn(item.members ?? [], `${dottedName}.`);
    } else if (item.node === 'extension') {
      const subject = item.subject.node === 'call' ? item.subject.callee : item.subject;
      yield* declarationsIn(item.members, 'name' in subject ? `${prefix}${subject.name}.` : prefix);
    } else if (item.node === 'scope') {
      yield* declarationsIn(item.items, prefix);
    }
  }
}

/** Returns a function's argument labels as an author writes them, such as `_:by:`. */
function argumentLabels({ parameters = [] }: Declaration): string {
  return parameters
    .filter(({ receiver, result }) => !receiver && !result)
    .map(({ label }) => `${label?.name ?? '_'}:`)
    .join('');
}

/** Returns the declarations with this dotted name, else those whose dotted name ends with it. */
function declarationsNamed(name: string, all: readonly NamedDeclaration[]): NamedDeclaration[] {
  const [, bareName = name, labels] = NAME_WITH_LABELS.exec(name) ?? [];
  const candidates = all.filter(
    ({ declaration }) => !labels || argumentLabels(declaration) === labels,
  );
  const exact = candidates.filter(({ dottedName }) => dottedName === bareName);
  if (exact.length > 0) return exact;
  return candidates.filter(({ dottedName }) => dottedName.endsWith(`.${bareName}`));
}

function fail(file: IncludedFile, reason: string): Excerpt {
  return { failure: `\`${file.path}\` ${reason}` };
}

function findRegion(file: IncludedFile, name: string): Excerpt | undefined {
  const spans = file.regions.spans.get(name);
  if (spans) return { spans };
  if (!file.regions.unclosed.has(name)) return undefined;
  return fail(file, `never ends the region \`${name}\`. Add its closing comment.`);
}

function findDeclaration(
  file: IncludedFile,
  name: string,
  declarations: readonly NamedDeclaration[],
): Excerpt | undefined {
  const found = declarationsNamed(name, declarations);
  if (found.length === 0) return undefined;

  const dottedNames = [...new Set(found.map(({ dottedName }) => dottedName))];
  if (dottedNames.length > 1) {
    const choices = dottedNames.slice(0, MOST_LISTED_NAMES).join('` or `');
    return fail(file, `declares \`${name}\` in several places. Write \`${choices}\`.`);
  }
  return { spans: found.map(({ declaration }) => declaration.span) };
}

function findLineRange(file: IncludedFile, name: string): Excerpt | undefined {
  const [, from, to] = LINE_RANGE.exec(name) ?? [];
  if (from === undefined) return undefined;

  const { lines } = file;
  const first = lines[Number(from) - 1];
  const last = lines[Number(to ?? from) - 1];
  if (!first || !last || first.span.start > last.span.start) {
    return fail(file, `has no lines \`${name}\`. Choose a range within its ${lines.length} lines.`);
  }
  return { spans: [{ start: first.span.start, end: last.span.end + 1 }] };
}

function notFound(
  file: IncludedFile,
  name: string,
  declarations: readonly NamedDeclaration[],
): Excerpt {
  const dottedNames = declarations.map(({ dottedName }) => dottedName);
  const suggestion = nearest(name, [...file.regions.spans.keys(), ...dottedNames]);
  const remedy = suggestion
    ? `Did you mean \`${suggestion}\`?`
    : `Mark a region with the comments \`region ${name}\` and \`endregion\`.`;
  return fail(file, `has no declaration or region \`${name}\`. ${remedy}`);
}

/** Looks `name` up as a region, then as a declaration with its overloads, then as a line range. */
export function findExcerpt(file: IncludedFile, name: string): Excerpt {
  const region = findRegion(file, name);
  if (region) return region;

  const items = file.adapter ? parseFragment(file.text, file.adapter).items : [];
  const declarations = [...declarationsIn(items)];
  return (
    findDeclaration(file, name, declarations) ??
    findLineRange(file, name) ??
    notFound(file, name, declarations)
  );
}
