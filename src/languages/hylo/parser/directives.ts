/** Conditional compilation: `#if`, `#elseif`, `#else` and `#endif`. */
import type { Cursor } from './cursor.ts';

const DIRECTIVES = new Set(['#if', '#elseif', '#else', '#endif']);
const COMPILER_TESTS = new Set(['compiler', 'compiler_version', 'hylo_version']);

/**
 * Skips a directive, so that every branch is parsed. Returns false if there is none here.
 *
 * A branch for another compiler or version need not be valid syntax, since the compiler does not
 * parse it. So a condition on the compiler is skipped with all that follows it up to `#endif`.
 */
export function skipDirective(cursor: Cursor): boolean {
  if (!DIRECTIVES.has(cursor.token.text)) return false;
  const directive = cursor.takeKeyword();
  if (directive === '#if' || directive === '#elseif') {
    const { testsCompiler } = parseCondition(cursor);
    if (testsCompiler) skipPastEndif(cursor);
    // An example's inactive branch is not compiled, so it may use names that do not exist.
    if (testsCompiler || cursor.file.fragment) cursor.file.incomplete = true;
  }
  return true;
}

/** Parses a condition such as `os(Linux) || !feature(x)`. */
function parseCondition(cursor: Cursor): { testsCompiler: boolean } {
  let testsCompiler = false;
  do {
    while (cursor.token.kind === 'operator') cursor.advance();
    if (COMPILER_TESTS.has(cursor.token.text)) testsCompiler = true;
    if (cursor.isWord()) cursor.advance();
    if (cursor.isOnSameLine('(')) cursor.skip();
  } while (cursor.is('&&') || cursor.is('||'));
  return { testsCompiler };
}

function skipPastEndif(cursor: Cursor): void {
  let depth = 1;
  while (depth > 0 && !cursor.atEnd()) {
    if (cursor.is('#if')) depth++;
    else if (cursor.is('#endif')) depth--;
    cursor.skip();
  }
}
