import type { Target } from '../model/resolution.ts';
import type { Span } from '../model/source.ts';
import { type ExampleFile, shownFromCode } from './example-file.ts';
import type { Unit } from './units.ts';

/** Headings get ids in lower case, so none takes one of these. */
export function blockAnchor(idPrefix: string, block: number): string {
  return `${idPrefix}Ex-${block + 1}`;
}

/** The ids of the declarations and files that a page's examples link to. Only those that are asked for exist. */
export interface Anchors {
  /** Undefined when the declaration is not shown. */
  of(target: Extract<Target, { kind: 'local' }>): string | undefined;
  ofFile(unit: Unit): string;
  /** By file, then by offset in its code. The span is in the shown text. */
  declarations: Map<ExampleFile, Map<number, { id: string; span: Span }>>;
  files: Map<ExampleFile, string>;
}

export function createAnchors(units: readonly Unit[], idPrefix: string): Anchors {
  const counts = new Map<string, number>();
  const declarations: Anchors['declarations'] = new Map();
  const files: Anchors['files'] = new Map();

  function ofFile({ block, file, input }: Unit): string {
    const id =
      files.get(file) ??
      `${blockAnchor(idPrefix, input.block)}--file${block.files.indexOf(file) + 1}`;
    files.set(file, id);
    return id;
  }

  function of({ unit: index, span: name }: Extract<Target, { kind: 'local' }>): string | undefined {
    const unit = units[index];
    if (!unit) return undefined;
    if (name.start === name.end) return ofFile(unit);
    let inFile = declarations.get(unit.file);
    if (!inFile) declarations.set(unit.file, (inFile = new Map()));
    const known = inFile.get(name.start);
    if (known) return known.id;
    const span = shownFromCode(unit.file, name);
    if (!span) return undefined;
    const stem = `${blockAnchor(idPrefix, unit.input.block)}-${unit.input.text.slice(name.start, name.end).replace(/\W/g, '_')}`;
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    const id = count === 1 ? stem : `${stem}-${count}`;
    inFile.set(name.start, { id, span });
    return id;
  }

  return { of, ofFile, declarations, files };
}
