/** Puts work off until its result is first asked for. */
export function once<Result>(compute: () => Result): () => Result {
  let kept: { result: Result } | undefined;
  return () => (kept ??= { result: compute() }).result;
}
