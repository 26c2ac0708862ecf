/** The checks that run on each example. To add one, list it under what it inspects. */
import type { Entity, File, ImportEntry } from '../graph/entity.ts';
import type { CallUse, Check, ExampleProgram, NameUse, OperatorUse } from './check.ts';
import { checkCompileTimeCall } from './compile-time.ts';
import { checkDocComment } from './doc-comments.ts';
import { checkSingleEntry, checkSingleModuleForm } from './entry-points.ts';
import { checkImport, checkQualifiedName } from './imports.ts';
import { checkArgumentSigils, checkOperandSigil } from './mutation.ts';
import { includeProblems, parserProblemsExceptSyntax } from './parsing.ts';
import { checkVisibility } from './visibility.ts';

/** Names, calls and operators are not checked in an argument that a macro takes as syntax. */
interface ExampleChecks {
  /** Run once, before the file is walked. */
  file: Check<File>[];
  /** Run on imports at any depth. */
  import: Check<ImportEntry>[];
  /** Run on declarations at any depth, locals included. */
  declaration: Check<Entity>[];
  name: Check<NameUse>[];
  call: Check<CallUse>[];
  operator: Check<OperatorUse>[];
  /** Run once, after all examples of the page have been walked. */
  program: Check<ExampleProgram>[];
}

export const EXAMPLE_CHECKS: ExampleChecks = {
  file: [parserProblemsExceptSyntax, includeProblems, checkSingleModuleForm],
  import: [checkImport],
  declaration: [checkDocComment],
  name: [checkVisibility, checkQualifiedName, checkCompileTimeCall],
  call: [checkArgumentSigils],
  operator: [checkOperandSigil],
  program: [checkSingleEntry],
};
