/**
 * A tripwire takes the place of a malformed value, and throws a helpful error where the value
 * would have caused a `TypeError`. Rejecting the value at once would break adapters that work,
 * such as one that leaves out `keywords` for library files, where nothing reads them.
 */
const errors = new WeakMap<object, () => Error>();

/** Returns an object that throws when any property is read, or if it is copied or printed. */
export function createTripwire(error: () => Error): object {
  const fail = (): never => {
    throw error();
  };
  const trap = new Proxy(
    {},
    {
      get(_, key) {
        // `await` looks for `then` on every value that passes through it.
        return key === 'then' ? undefined : fail();
      },
    },
  );
  // Copying an object reads only its own properties, and `structuredClone` rejects a proxy.
  const tripwire: object = Object.create(trap, { copied: { enumerable: true, get: fail } });
  errors.set(tripwire, error);
  return tripwire;
}

export function isTripwire(value: unknown): boolean {
  return errors.has(value as object);
}

export function throwIfTripwire(value: unknown): void {
  const error = errors.get(value as object);
  if (error) throw error();
}
