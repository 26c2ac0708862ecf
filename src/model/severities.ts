import type { Config } from './config.ts';
import type { Diagnostic } from './diagnostic.ts';

/** What a command reports. Only `diagnostics` can change its exit status. */
export interface Findings {
  /** The warnings and errors. */
  diagnostics: Diagnostic[];
  notes: Diagnostic[];
}

/** Gives each diagnostic the severity that the config asks for. An error stays an error. */
export function applySeverities(
  all: readonly Diagnostic[],
  levels: Config['diagnostics'],
): Findings {
  const findings: Findings = { diagnostics: [], notes: [] };
  for (const diagnostic of all) {
    const isError = diagnostic.severity === 'error';
    const severity = isError ? 'error' : (levels[diagnostic.code] ?? diagnostic.severity);
    if (severity === 'off') continue;
    findings[severity === 'note' ? 'notes' : 'diagnostics'].push({ ...diagnostic, severity });
  }
  return findings;
}
