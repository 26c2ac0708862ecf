/**
 * An error in the command line or the config. It is printed without a stack trace, so its message
 * must name the bad value and the remedy.
 */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** A failure of the machine, not of the project or of langtour. It has no use for a stack trace. */
export class MachineError extends Error {
  override name = 'MachineError';
}

/** Returns the message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
