/** Bad usage or configuration. The message is complete: it names the value at fault and the remedy. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** The text of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
