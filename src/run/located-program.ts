import type { ProgramSource } from '../examples/program-source.ts';
import type { Program } from '../examples/programs.ts';
import { type MappedText, spanInOrigin } from '../model/mapped-text.ts';
import type { SourceFile } from '../model/source.ts';

/** A program with the author's file that its spans point into. */
export interface LocatedProgram {
  source: SourceFile;
  program: Program;
  inDocComment: boolean;
}

function withSourceSpans(program: Program, docComment: MappedText): Program {
  const output = program.output && {
    ...program.output,
    span: spanInOrigin(docComment, program.output.span),
    fence: spanInOrigin(docComment, program.output.fence),
  };
  return { ...program, span: spanInOrigin(docComment, program.span), output };
}

/** Maps the spans of a doc comment's programs back to its source file. A page's need no mapping. */
export function locatePrograms({ source, part, programs }: ProgramSource): LocatedProgram[] {
  return programs.map((program) => ({
    source,
    program: part ? withSourceSpans(program, part) : program,
    inDocComment: part !== undefined,
  }));
}
