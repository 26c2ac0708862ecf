import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Note {
  message: string;
  /** The standard module that it points into, dotted. */
  module?: string;
  /** The head of the declaration that it points at. */
  head?: string;
}

interface Diagnostic {
  kind: string;
  message: string;
  diagnostic?: { file: string; text: string; location: { line: number } };
}

const PROBES_PER_FILE = 15_000;

/** Compiles probes that are wrong on purpose, and gives for each the notes on its errors. */
export function notesOn(probes: readonly string[], folder: string): Note[][] {
  if (probes.length > PROBES_PER_FILE) {
    return [
      ...notesOn(probes.slice(0, PROBES_PER_FILE), folder),
      ...notesOn(probes.slice(PROBES_PER_FILE), folder),
    ];
  }
  const file = join(folder, 'notes.mojo');
  const text = `${probes.join('\n')}\ndef main(): pass\n`;
  const answer = join(folder, `${hash('sha256', text)}.log`);
  if (!existsSync(answer)) {
    writeFileSync(file, text);
    const command = [
      'run',
      '--diagnostic-format',
      'json',
      '--max-notes-per-diagnostic',
      '200',
      file,
    ];
    const { status, stderr } = spawnSync('mojo', command, { encoding: 'utf8', maxBuffer: 1 << 28 });
    if (status !== 1) {
      throw new Error(`The compiler did not report on ${file}:\n${stderr.slice(-2000)}`);
    }
    writeFileSync(answer, stderr);
  }

  const owners = probes.flatMap((probe, index) => probe.split('\n').map(() => index));
  const notes = probes.map((): Note[] => []);
  let current: Note[] | undefined;
  for (const line of readFileSync(answer, 'utf8')
    .split('\n')
    .filter((text) => text.startsWith('{'))) {
    const { kind, message, diagnostic } = JSON.parse(line) as Diagnostic;
    if (kind !== 'note') {
      current =
        diagnostic?.file === file ? notes[owners[diagnostic.location.line - 1] ?? -1] : undefined;
    } else {
      const module = /\/(std\/.*?)(?:\/__init__)?\.mojo$/
        .exec(diagnostic?.file ?? '')?.[1]
        ?.replaceAll('/', '.');
      current?.push({ message, module, head: diagnostic?.text.replace(/\s+# note.*/, '') });
    }
  }
  return notes;
}

/** What a program prints. */
export function outputOf(program: string, folder: string): string {
  const file = join(folder, 'program.mojo');
  writeFileSync(file, program);
  const { status, stdout, stderr } = spawnSync('mojo', ['run', file], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`A probe did not compile:\n${stderr}`);
  return stdout;
}
