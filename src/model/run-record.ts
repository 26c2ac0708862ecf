/** The format of `langtour-results.json`. Users commit that file, so it must stay readable. */

import { compareText } from './text-order.ts';

export const RESULTS_FILE = 'langtour-results.json';
const SCHEMA = 1;
const OUTCOMES = ['ok', 'error', 'time-limit', 'output-limit'] as const;

/** What happened when a program ran. Its page decides whether that was expected. */
export interface RunRecord {
  language: string;
  /** The compiler's name and version. */
  compiler: string;
  outcome: (typeof OUTCOMES)[number];
  stdout: string;
  /** What the command that failed wrote to its error stream. */
  stderr?: string;
  /** The limit that stopped the program, in seconds or bytes. */
  limit?: number;
  /** A digest of the configured runner that ran it. */
  runner?: string;
}

export type Records = Map<string, RunRecord>;

function isRecord(value: unknown): value is RunRecord {
  const {
    language,
    compiler,
    outcome,
    stdout,
    stderr = '',
  } = Object(value) as Record<string, unknown>;
  return (
    [language, compiler, stdout, stderr].every((field) => typeof field === 'string') &&
    OUTCOMES.some((known) => known === outcome)
  );
}

/** Returns undefined if the text is not a results file of this schema. Skips damaged entries. */
export function parseRecords(text: string): Records | undefined {
  try {
    const { schema, results } = JSON.parse(text) as { schema: unknown; results: object };
    if (schema !== SCHEMA) return undefined;
    return new Map(Object.entries(results).filter(([, record]) => isRecord(record)));
  } catch {
    return undefined;
  }
}

export function formatRecords(records: Records): string {
  const sorted = [...records].sort(([a], [b]) => compareText(a, b));
  const file = { schema: SCHEMA, results: Object.fromEntries(sorted) };
  return `${JSON.stringify(file, undefined, 2)}\n`;
}
