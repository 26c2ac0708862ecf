import { UsageError } from './usage-error.ts';

/**
 * Makes the error for a dependency that lacks a private part which langtour uses. package.json pins
 * each such dependency, so the cause is an override, or a project's own copy.
 */
export function missingPrivateApi(packageName: string, part: string): UsageError {
  return new UsageError(
    `The installed \`${packageName}\` lacks ${part}, which langtour needs. ` +
      `Install the version of \`${packageName}\` that langtour's package.json names, ` +
      'and remove any override of it.',
  );
}
