/**
 * Loads a page's imports when Astro renders the page. One that fails costs only the slots that use
 * it. The module that script-module.ts writes imports this class by name.
 */
export class ScriptImports {
  readonly #errors = new Map<string, unknown>();

  /** Returns a module's export, or the module itself for `*`. `name` is the page's name for it. */
  async load(
    name: string,
    loading: Promise<Record<string, unknown>>,
    exported: string,
  ): Promise<unknown> {
    try {
      const module = await loading;
      if (exported === '*') return module;
      if (exported in module) return module[exported];
      throw new Error(`its module does not export \`${exported}\``);
    } catch (error) {
      this.#errors.set(name, error);
      return undefined;
    }
  }

  /** Throws the error of the first of these names that could not be loaded. */
  require(names: readonly string[]): void {
    const failed = names.find((name) => this.#errors.has(name));
    if (failed !== undefined) throw this.#errors.get(failed);
  }
}
