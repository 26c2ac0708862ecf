/** The fuzzer's command line. */
import { parseArgs } from 'node:util';
import { statOf } from '../../src/system/files.ts';
import { type Target, TARGETS } from './targets.ts';

export interface Options {
  target: Target;
  folders: string[];
  seconds: number;
  seed: number;
  /** The number of the only case to run. */
  onlyCase?: number;
}

const FLAGS = {
  seconds: { type: 'string', default: '60' },
  seed: { type: 'string', default: '1' },
  case: { type: 'string' },
} as const;

const TARGET_NAMES = TARGETS.map(({ name }) => name).join(', ');
const USAGE = `Usage: node tools/fuzz.ts TARGET FOLDER... [--seconds 60] [--seed 1] [--case N]

TARGET is one of ${TARGET_NAMES}. Its files are taken from the folders, which are only read.
Each kind of fault is reported once, with a shrunken input. --case makes one numbered case again.
Exit status: 0 without a fault, 1 with one, 2 on bad usage.`;

export function exitWithUsage(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

/** Reads the process's arguments, and exits if they are invalid. */
export function readOptions(): Options {
  try {
    return parseOptions();
  } catch (error) {
    return exitWithUsage(error instanceof Error ? error.message : String(error));
  }
}

function parseOptions(): Options {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true });
  const [name, ...folders] = positionals;
  const target = TARGETS.find((candidate) => candidate.name === name);
  if (!target) throw new Error(name ? `There is no target \`${name}\`.` : 'Name a target.');
  for (const [flag, value] of Object.entries(values)) {
    if (!/^\d+$/.test(value)) throw new Error(`--${flag} takes a whole number, not \`${value}\`.`);
  }
  for (const folder of folders) {
    if (!statOf(folder)?.isDirectory()) throw new Error(`\`${folder}\` is not a folder.`);
  }

  const onlyCase = values.case === undefined ? undefined : Number(values.case);
  return { target, folders, seconds: Number(values.seconds), seed: Number(values.seed), onlyCase };
}
