import type { FileDependencies } from '../model/file-dependencies.ts';
import type { Cache } from './cache.ts';
import { cacheKey } from './key.ts';

/** A stage reads files through its context, which records them in `dependencies`. */
interface StageContext {
  dependencies: FileDependencies;
  files: { unchanged(dependencies: FileDependencies): boolean };
}

export interface StageResult<Value> {
  value: Value;
  /**
   * Changes whenever `value` may have. A later stage that reads `value` adds it to its `inputs`.
   */
  key: string;
}

/** Runs the stages of a build, or takes their results from the cache. */
export interface Stages<Context> {
  /** `inputs` must change with everything that the stage reads from outside its context. */
  run<Value>(
    name: string,
    inputs: string,
    stage: (context: Context) => Promise<Value>,
  ): Promise<StageResult<Value>>;
}

type Entry<Value> = StageResult<Value> & { dependencies: FileDependencies };

/**
 * `contextKey` must change with everything in `context`, apart from the files that it reads. The
 * files of every stage, cached or not, are added to `context.dependencies`.
 */
export function createStages<Context extends StageContext>(
  context: Context,
  contextKey: string,
  cache: Cache,
): Stages<Context> {
  function recorded<Value>(entry: Entry<Value>): Entry<Value> {
    for (const [path, state] of entry.dependencies) context.dependencies.set(path, state);
    return entry;
  }

  return {
    async run<Value>(name: string, inputs: string, stage: (context: Context) => Promise<Value>) {
      const inputKey = `${contextKey} ${inputs}`;
      const cached = cache.get<Entry<Value>>(name, inputKey);
      if (cached && context.files.unchanged(cached.dependencies)) return recorded(cached);

      const dependencies: FileDependencies = new Map();
      const value = await stage({ ...context, dependencies });
      const key = cacheKey(name, inputKey, JSON.stringify([...dependencies]));
      const entry = { value, key, dependencies };
      cache.set(name, inputKey, entry);
      return recorded(entry);
    },
  };
}
