/** Runs the Mojo compiler on generated code, and reads its diagnostics or the program's output. */
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A note that the compiler attaches to an error. */
export interface Note {
  message: string;
  /** The dotted path of the standard module that it points into. */
  module?: string;
  /** The head of the declaration that it points at. */
  head?: string;
}

/** One line of the output of `--diagnostic-format json`. */
interface Diagnostic {
  kind: string;
  message: string;
  diagnostic?: { file: string; text: string; location: { line: number } };
}

const SNIPPETS_PER_FILE = 15_000;
const DIAGNOSTIC_OPTIONS = ['--diagnostic-format', 'json', '--max-notes-per-diagnostic', '200'];
const MAX_OUTPUT_BYTES = 2 ** 28;
const MAX_QUOTED_OUTPUT = 2000;
/** Captures `std/os/path` in `…/std/os/path.mojo` and in `…/std/os/path/__init__.mojo`. */
const STANDARD_MODULE_FILE = /\/(std\/.*?)(?:\/__init__)?\.mojo$/;

/** Compiles snippets that are wrong on purpose, and returns the notes on the errors of each. */
export function notesFor(snippets: readonly string[], folder: string): Note[][] {
  if (snippets.length === 0) return [];
  if (snippets.length > SNIPPETS_PER_FILE) {
    return [
      ...notesFor(snippets.slice(0, SNIPPETS_PER_FILE), folder),
      ...notesFor(snippets.slice(SNIPPETS_PER_FILE), folder),
    ];
  }
  const file = join(folder, 'notes.mojo');
  const program = `${snippets.join('\n')}\ndef main(): pass\n`;

  const notes = snippets.map((): Note[] => []);
  const notesByLine = snippets.flatMap((snippet, index) =>
    snippet.split('\n').map(() => notes[index]),
  );
  // Each note belongs to the error before it.
  let current: Note[] | undefined;
  for (const entry of diagnosticsFor(program, file, folder)) {
    const { kind, diagnostic } = entry;
    if (kind === 'note') current?.push(toNote(entry));
    else if (diagnostic?.file === file) current = notesByLine[diagnostic.location.line - 1];
    else current = undefined;
  }
  return notes;
}

/** Compiles a program that must fail, as `file`. The compiler's output is cached in `folder`. */
function diagnosticsFor(program: string, file: string, folder: string): Diagnostic[] {
  const cacheFile = join(folder, `${hash('sha256', program)}.log`);
  if (!existsSync(cacheFile)) {
    writeFileSync(file, program);
    const { status, stderr } = spawnSync('mojo', ['run', ...DIAGNOSTIC_OPTIONS, file], {
      encoding: 'utf8',
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    if (status !== 1) {
      const output = stderr.slice(-MAX_QUOTED_OUTPUT);
      throw new Error(`The compiler did not report on ${file}:\n${output}`);
    }
    writeFileSync(cacheFile, stderr);
  }
  return parseDiagnostics(readFileSync(cacheFile, 'utf8'));
}

/** Compiles a package, and returns the kind and the file of each diagnostic. */
export function diagnosticsOfPackage(folder: string): { kind: string; file: string }[] {
  const help = spawnSync('mojo', ['--help'], { encoding: 'utf8' }).stdout;
  const command = help.includes('precompile') ? 'precompile' : 'package';
  const { stderr } = spawnSync('mojo', [command, ...DIAGNOSTIC_OPTIONS, folder], {
    cwd: dirname(folder),
    encoding: 'utf8',
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  writeFileSync(`${folder}.log`, stderr);
  const diagnostics = parseDiagnostics(stderr).filter(({ diagnostic }) => diagnostic);
  if (diagnostics.length === 0) {
    throw new Error(`The compiler did not report on ${folder}:\n${stderr}`);
  }
  return diagnostics.map(({ kind, diagnostic }) => ({ kind, file: diagnostic?.file ?? '' }));
}

function parseDiagnostics(output: string): Diagnostic[] {
  return output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as Diagnostic);
}

function toNote({ message, diagnostic }: Diagnostic): Note {
  const modulePath = STANDARD_MODULE_FILE.exec(diagnostic?.file ?? '')?.[1];
  const head = diagnostic?.text.replace(/\s+# note.*/, '');
  return { message, module: modulePath?.replaceAll('/', '.'), head };
}

/** Runs a program, and returns what it prints. */
export function outputOf(program: string, folder: string): string {
  const file = join(folder, 'program.mojo');
  writeFileSync(file, program);
  const { status, stdout, stderr } = spawnSync('mojo', ['run', file], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`A generated program did not compile:\n${stderr}`);
  return stdout;
}
