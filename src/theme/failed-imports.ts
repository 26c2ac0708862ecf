/**
 * Lets the theme be compiled again without the imports that stopped it. This is for the faults that
 * only Vite finds, such as a style sheet that needs a preprocessor.
 */
import { stripVTControlCharacters } from 'node:util';
import { splitQuery } from '../imports/resolve.ts';
import { messageOf } from '../system/usage-error.ts';
import { isPageScript, type VitePlugin } from './virtual-modules.ts';

interface BuildError {
  message?: string;
  id?: string;
  loc?: { file?: string };
  errors?: BuildError[];
}

const FAILED_PREFIX = '\0langtour-failed:';
const STACK_FRAME = /^\s+at .*$\n?/gm;
const ERROR_COUNT = /^Build failed with \d+ errors?:\s*/;
/** The rest of this message is advice about Vite's config, which the author does not have. */
const UNRESOLVED_IMPORT = /failed to resolve import "([^"]*)" from "([^"]*)"/;
const PLUGIN_LINE = /^\[plugin [^\n]*\n/;

/** Returns an error's message without colours or stack frames. */
export function readableMessage(error: unknown): string {
  const message = stripVTControlCharacters(messageOf(error));
  const [, specifier, file] = UNRESOLVED_IMPORT.exec(message) ?? [];
  if (specifier) {
    return `"${file}" imports \`${specifier}\`, which is not installed and is no file.`;
  }
  return message.replace(STACK_FRAME, '').replace(ERROR_COUNT, '').trim();
}

export class FailedImports {
  /** The files that each file imports, for all that the pages' scripts lead to. */
  readonly #graph = new Map<string, Set<string>>();
  /** The files that those scripts import themselves. */
  readonly #roots = new Set<string>();
  /** Why each of `#roots` cannot be compiled, if it cannot. */
  readonly #reasons = new Map<string, string>();

  /** Records the imports, and gives a script a module that throws in place of a failed one. */
  plugin(): VitePlugin {
    const follow = (importer: string, id: string): string => this.#follow(importer, id);
    const isFollowed = (file: string): boolean => isPageScript(file) || this.#graph.has(file);
    return {
      name: 'langtour:failed-imports',
      enforce: 'pre',
      resolveId: {
        order: 'pre',
        async handler(specifier, importer = '', options) {
          const file = splitQuery(importer).name;
          if (!isFollowed(file)) return undefined;
          const found = await this.resolve(specifier, importer, options).catch(() => undefined);
          const isImportOfPage = isPageScript(file) && options.kind === 'dynamic-import';
          if (isPageScript(file) && !isImportOfPage) return found;
          if (!found && isImportOfPage) return failedId(`\`${specifier}\` cannot be found`);
          return found && { ...found, id: follow(file, found.id) };
        },
      },
      load: {
        filter: { id: /langtour-failed:/ },
        handler(id) {
          const reason = Buffer.from(id.slice(FAILED_PREFIX.length), 'hex').toString();
          return `throw new Error(${JSON.stringify(reason)});\nexport {};\n`;
        },
      },
    };
  }

  /** Returns the id to load. */
  #follow(importer: string, id: string): string {
    const file = splitQuery(id).name;
    const reason = isPageScript(importer) ? this.#reasons.get(file) : undefined;
    if (reason !== undefined) return failedId(reason);

    if (isPageScript(importer)) this.#roots.add(file);
    if (!this.#graph.has(file)) this.#graph.set(file, new Set());
    this.#graph.get(importer)?.add(file);
    return id;
  }

  #filesFrom(root: string): Set<string> {
    const files = new Set([root]);
    for (const file of files) this.#graph.get(file)?.forEach((imported) => files.add(imported));
    return files;
  }

  /** Gives up the imports that lead to a file which the error names. Returns false if none does. */
  giveUp(error: unknown): boolean {
    const before = this.#reasons.size;
    const { errors = [error as BuildError] } = error as BuildError;
    for (const each of errors) {
      const named = splitQuery(each.id ?? each.loc?.file ?? '').name;
      const message = readableMessage(each instanceof Error ? each : (each.message ?? ''));
      const isNamed = (file: string): boolean => file === named || message.includes(`"${file}"`);
      const [reason = ''] = message.replace(PLUGIN_LINE, '').split('\n', 1);
      for (const root of this.#roots) {
        const isBlamed = !this.#reasons.has(root) && this.#filesFrom(root).values().some(isNamed);
        if (isBlamed) this.#reasons.set(root, reason);
      }
    }
    return this.#reasons.size > before;
  }

  /** Gives up every import, for an error that names no file. Returns false if none was left. */
  giveUpAll(error: unknown): boolean {
    const [reason = ''] = readableMessage(error).split('\n', 1);
    const remaining = [...this.#roots].filter((root) => !this.#reasons.has(root));
    for (const root of remaining) {
      this.#reasons.set(root, `the pages' components could not be compiled together (${reason})`);
    }
    return remaining.length > 0;
  }
}

/** In hexadecimal, the reason cannot look like a file's extension or a query to other plugins. */
function failedId(reason: string): string {
  return FAILED_PREFIX + Buffer.from(reason).toString('hex');
}
