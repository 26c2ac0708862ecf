import { type Diagnostic, locate, type Problem } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import type { ParsedFile } from '../../model/syntax.ts';
import { membersOf } from '../core/declarations.ts';
import type { File, Library } from '../core/entity.ts';
import { checkDocComment } from './doc-comments.ts';
import { checkImport } from './imports.ts';

/** A file may name its module once. */
export function checkModuleForms({ modules: [first, ...others] = [] }: ParsedFile): Problem[] {
  return others.map(({ name, span }) => ({
    code: 'multiple-entry',
    span,
    message: `This file is the module \`${first?.name}\` already. Move \`${name}\` to a file of its own.`,
  }));
}

/** In order of position, with one problem of a code at each. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  if (problems.length === 0) return [];
  const distinct = new Map(
    problems.toReversed().map((problem) => [`${problem.span.start} ${problem.code}`, problem]),
  );
  return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}

function checkFile(file: File): Problem[] {
  // Listing members adds them to the file's entities, so this loop reaches every depth.
  for (const entity of file.entities.values()) membersOf(entity);
  const imports = file.imports.statements.filter((entry) => entry.file === file);
  return [
    ...file.parsed.problems,
    ...file.problems,
    ...checkModuleForms(file.parsed),
    ...[...file.entities.values()].flatMap(checkDocComment),
    ...imports.flatMap(({ statement }) => checkImport(statement, file)),
  ];
}

export function checkLibrary({ source, top, modules }: Library): Diagnostic[] {
  const copies = Map.groupBy(
    [top, ...modules].flatMap(({ files }) => files),
    ({ path }) => path,
  );
  if (!source) return [];
  return source.files.flatMap(({ path, text }) =>
    locate(
      { path: projectPath(source, path), text },
      inOrder((copies.get(path) ?? []).flatMap(checkFile)),
    ),
  );
}
