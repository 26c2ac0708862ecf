/** The HTML ids of a page's examples, and of the files and declarations in them. */
import type { Target } from '../model/resolution.ts';
import type { Span } from '../model/source.ts';
import { type ExampleFile, shownFromCode } from './example-file.ts';
import type { Unit } from './units.ts';

type LocalTarget = Extract<Target, { kind: 'local' }>;

interface DeclarationAnchor {
  id: string;
  /** The declared name, in the file's shown text. */
  span: Span;
}

/** Makes ids on demand, so that only the declarations and files that a link leads to have one. */
export interface Anchors {
  /** Returns the id of a declaration or file, or undefined if the declaration is not shown. */
  ofTarget(target: LocalTarget): string | undefined;
  ofFile(unit: Unit): string;
  /** The declarations that have an id so far, by file and then by offset in the file's code. */
  declarations: Map<ExampleFile, Map<number, DeclarationAnchor>>;
  /** The files that have an id so far. */
  files: Map<ExampleFile, string>;
}

/** Returns a block's id. Its capital letter keeps it apart from headings, whose ids have none. */
export function blockAnchor(idPrefix: string, block: number): string {
  return `${idPrefix}Ex-${block + 1}`;
}

export function createAnchors(units: readonly Unit[], idPrefix: string): Anchors {
  const declarations: Anchors['declarations'] = new Map();
  const files: Anchors['files'] = new Map();
  const usesOfStem = new Map<string, number>();

  function uniqueId(stem: string): string {
    const count = (usesOfStem.get(stem) ?? 0) + 1;
    usesOfStem.set(stem, count);
    return count === 1 ? stem : `${stem}-${count}`;
  }

  function ofFile({ block, file, input }: Unit): string {
    const fileNumber = block.files.indexOf(file) + 1;
    const id = `${blockAnchor(idPrefix, input.block)}--file${fileNumber}`;
    files.set(file, id);
    return id;
  }

  function ofDeclaration({ file, input }: Unit, name: Span): string | undefined {
    const inFile = declarations.get(file) ?? new Map<number, DeclarationAnchor>();
    declarations.set(file, inFile);
    const existing = inFile.get(name.start);
    if (existing) return existing.id;

    const span = shownFromCode(file, name);
    if (!span) return undefined;

    const safeName = input.text.slice(name.start, name.end).replace(/\W/g, '_');
    const id = uniqueId(`${blockAnchor(idPrefix, input.block)}-${safeName}`);
    inFile.set(name.start, { id, span });
    return id;
  }

  function ofTarget(target: LocalTarget): string | undefined {
    const unit = units[target.unit];
    if (!unit) return undefined;
    const isWholeFile = target.span.start === target.span.end;
    return isWholeFile ? ofFile(unit) : ofDeclaration(unit, target.span);
  }

  return { ofTarget, ofFile, declarations, files };
}
