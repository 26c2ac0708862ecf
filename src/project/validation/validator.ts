/** Checks what one adapter returns, and reports what is wrong in that adapter's name. */
import { UsageError } from '../../system/usage-error.ts';
import { type Defect, findDefects } from './defects.ts';
import { describeDefect, describeException } from './messages.ts';
import type { Shape } from './shape.ts';
import { createTripwire } from './tripwire.ts';

export interface AdapterSource {
  /** The adapter's `id`. */
  id: string;
  /** The path of its module, as the config gives it. */
  specifier: string;
  /** The project's folder. */
  root: string;
  /** Prints a warning. */
  warn(message: string): void;
}

/** One call of an adapter's method. */
export interface Call {
  method: string;
  /** Says what the call was about, as in "for lib/a.tally". It may be slow. */
  describeInput(): string;
  /** The length of the text that the result's spans point into. */
  textLength?: number;
}

export interface Validator {
  /**
   * Returns the value, with a tripwire in place of each part that langtour cannot use. The first
   * defect that it can tolerate gives a warning. Without `call`, the value is the adapter itself.
   */
  validate(value: unknown, shape: Shape, call?: Call): unknown;
  /** Returns the error to report for an exception from a method. */
  errorFor(exception: unknown, call: Call): Error;
}

export function createValidator({ id, specifier, root, warn }: AdapterSource): Validator {
  const adapter = `The adapter \`${id}\` (${specifier})`;
  let hasReported = false;

  const messageFor = (defect: Defect, call?: Call): string => {
    const headline = call
      ? `returned a malformed result from \`${call.method}\` ${call.describeInput()}`
      : 'has a malformed field';
    return `${adapter} ${headline}:\n  ${describeDefect(defect)}`;
  };

  const failWith = (message: string): Error => {
    hasReported = true;
    const error = new UsageError(message);
    // Astro prints an integration's stack trace, and this one would show only langtour's code.
    error.stack = message;
    return error;
  };

  let isWarningQueued = false;
  const warnOnce = (defect: Defect, call?: Call): void => {
    if (isWarningQueued) return;
    isWarningQueued = true;
    // By then `modules` has named the parsed file, and an error may have made the warning needless.
    queueMicrotask(() => {
      if (!hasReported) warn(messageFor(defect, call));
    });
  };

  return {
    validate(value, shape, call) {
      const result = { value };
      const rootField = { holder: result, key: 'value', shape, depth: 0 };
      const warnings = new Set<Defect>();
      const causesOfErrors = new Set<Defect>();
      for (const defect of findDefects(rootField, call?.textLength)) {
        if (defect.tolerated) {
          warnings.add(defect.cause ?? defect);
          continue;
        }
        if (defect.cause) causesOfErrors.add(defect.cause);

        const error = (): Error => failWith(messageFor(defect, call));
        const { holder, key } = defect.field;
        const isReplaced = Reflect.set(holder, key, createTripwire(error));
        if (!isReplaced) throw error();
      }

      const [warning] = warnings.difference(causesOfErrors);
      if (warning) warnOnce(warning, call);
      return result.value;
    },

    errorFor(exception, call) {
      // The adapter has used a tripwire in one of its own earlier results.
      if (exception instanceof UsageError) return exception;
      const headline = `threw an error in \`${call.method}\` ${call.describeInput()}`;
      return failWith(
        `${adapter} ${headline}:\n  ${describeException(exception, call.method, root)}`,
      );
    },
  };
}
