/** The checks that run on a library's own files. To add one, list it under what it inspects. */
import { type Diagnostic, locate, type Problem } from '../../model/diagnostic.ts';
import { projectPath } from '../../model/library.ts';
import { membersOf } from '../graph/declarations.ts';
import type { Entity, File, ImportEntry, Library } from '../graph/entity.ts';
import { type Check, runChecks, sortProblems } from './check.ts';
import { checkDocComment } from './doc-comments.ts';
import { checkSingleModuleForm } from './entry-points.ts';
import { checkImport } from './imports.ts';
import { includeProblems, parserProblems } from './parsing.ts';
import { byRelease } from './releases.ts';

/** A library is parsed without function bodies, so there are no names or calls to check. */
interface LibraryChecks {
  file: Check<File>[];
  /** Run on top-level declarations, and on members at any depth. */
  declaration: Check<Entity>[];
  import: Check<ImportEntry>[];
}

const LIBRARY_CHECKS: LibraryChecks = {
  file: [parserProblems, includeProblems, checkSingleModuleForm],
  declaration: [checkDocComment],
  import: [checkImport],
};

/** Runs the checks. Call it after the catalog is built, because remedies quote its import lines. */
export function checkLibrary({ source, top, modules }: Library): Diagnostic[] {
  if (!source) return [];
  // A file that several modules include is checked in each of them.
  const files = [top, ...modules].flatMap((module) => module.files);
  const filesByPath = Map.groupBy(files, ({ path }) => path);

  return source.files.flatMap(({ path, text }) => {
    const problems = (filesByPath.get(path) ?? []).flatMap((file) =>
      byRelease(checkFile(file), file),
    );
    return locate({ path: projectPath(source, path), text }, sortProblems(problems));
  });
}

function checkFile(file: File): Problem[] {
  // Listing members adds them to `file.entities`, so this loop visits every depth.
  for (const entity of file.entities.values()) membersOf(entity);
  const entities = [...file.entities.values()];
  const ownImports = file.imports.statements.filter((entry) => entry.file === file);

  return [
    ...runChecks(LIBRARY_CHECKS.file, file),
    ...entities.flatMap((entity) => runChecks(LIBRARY_CHECKS.declaration, entity)),
    ...ownImports.flatMap((entry) => runChecks(LIBRARY_CHECKS.import, entry)),
  ];
}
