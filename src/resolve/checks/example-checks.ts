/** The checks that run on each example. To add one, list it under what it inspects. */
import type { Entity, File, ImportEntry } from '../graph/entity.ts';
import {
  checkArgumentTypes,
  checkInvocation,
  checkOperandTypes,
  checkOverloadedValue,
} from './argument-types.ts';
import { checkCall, checkGenericArguments, checkMacroCall } from './calls.ts';
import { checkCapture } from './captures.ts';
import type {
  Body,
  BracketsUse,
  CallUse,
  Check,
  ExampleProgram,
  NameUse,
  OperatorUse,
} from './check.ts';
import { checkCompileTimeCall } from './compile-time.ts';
import { checkDeprecated } from './deprecated.ts';
import { checkDocComment } from './doc-comments.ts';
import { checkSingleEntry, checkSingleModuleForm } from './entry-points.ts';
import { checkImport, checkQualifiedName } from './imports.ts';
import { checkCallOfValue, checkMember, checkOperatorMember } from './members.ts';
import { checkArgumentSigils, checkOperandSigil } from './mutation.ts';
import { checkMiscasedType, checkName } from './names.ts';
import { checkImplicitVariable, checkStandardRoot, checkUnqualifiedParameter } from './outdated.ts';
import { includeProblems, parserProblemsExceptSyntax } from './parsing.ts';
import { checkRaises } from './raises.ts';
import { checkFormerPrelude, checkPreludeImport } from './releases.ts';
import { checkTransfers } from './transfers.ts';
import { checkTupleMember } from './tuples.ts';
import { checkPrivateMember, checkVisibility } from './visibility.ts';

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
  /** Run on brackets that call nothing known, such as generic arguments. */
  brackets: Check<BracketsUse>[];
  operator: Check<OperatorUse>[];
  /** Run after the file has been walked. */
  body: Check<Body>[];
  /** Run once, after all examples of the page have been walked. */
  program: Check<ExampleProgram>[];
}

export const EXAMPLE_CHECKS: ExampleChecks = {
  file: [parserProblemsExceptSyntax, includeProblems, checkSingleModuleForm],
  import: [checkImport, checkStandardRoot, checkPreludeImport],
  declaration: [checkImplicitVariable, checkDocComment],
  name: [
    checkVisibility,
    checkPrivateMember,
    checkQualifiedName,
    checkCompileTimeCall,
    checkName,
    checkMiscasedType,
    checkCapture,
    checkMember,
    checkTupleMember,
    checkOverloadedValue,
    checkMacroCall,
    checkDeprecated,
    checkUnqualifiedParameter,
    checkFormerPrelude,
  ],
  call: [checkArgumentSigils, checkCall, checkArgumentTypes, checkOperandTypes],
  brackets: [checkGenericArguments, checkCallOfValue, checkInvocation, checkOperandTypes],
  operator: [checkOperandSigil, checkOperatorMember],
  body: [checkTransfers, checkRaises],
  program: [checkSingleEntry],
};
