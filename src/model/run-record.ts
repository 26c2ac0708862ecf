/** The format of `langtour-results.json`. Users commit that file, so it must stay readable. */

import { compareText } from './text-order.ts';

export const RESULTS_FILE = 'langtour-results.json';
const SCHEMA = 1;
const OUTCOMES = ['ok', 'error', 'time-limit', 'output-limit'] as const;

/** What happened when a program ran. Whether that is right is for its page to say. */
export interface RunRecord {
  language: string;
  /** Its name and version. */
  compiler: string;
  outcome: (typeof OUTCOMES)[number];
  stdout: string;
  /** What the command that failed wrote to its error stream. */
  stderr?: string;
  /** The seconds or bytes that stopped it. */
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

/** Undefined for a text that is no results file of this version. A damaged entry is as good as none. */
export function parseRecords(text: string): Records | undefined {
  try {
    const { schema, results } = JSON.parse(text) as { schema: unknown; results: object };
    return schema === SCHEMA
      ? new Map(Object.entries(results).filter(([, record]) => isRecord(record)))
      : undefined;
  } catch {
    return undefined;
  }
}

export function formatRecords(records: Records): string {
  const sorted = [...records].sort(([a], [b]) => compareText(a, b));
  return `${JSON.stringify({ schema: SCHEMA, results: Object.fromEntries(sorted) }, undefined, 2)}\n`;
}
