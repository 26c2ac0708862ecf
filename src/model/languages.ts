import type { LanguageAdapter } from './adapter.ts';

/** A project's adapters. If two claim the same id, label or extension, the later one wins. */
export interface Languages {
  all: readonly LanguageAdapter[];
  /** Finds an adapter by its id or one of its aliases, ignoring case. */
  named(label: string): LanguageAdapter | undefined;
  /** Finds an adapter by a file's extension, ignoring case. */
  forFile(path: string): LanguageAdapter | undefined;
}

export function createLanguages(adapters: readonly LanguageAdapter[]): Languages {
  const byId = new Map(adapters.map((adapter) => [adapter.id, adapter]));
  const all = [...byId.values()];

  const byLabel = new Map<string, LanguageAdapter>();
  for (const adapter of all) {
    const labels = [adapter.id, ...(adapter.aliases ?? [])];
    for (const label of labels) byLabel.set(label.toLowerCase(), adapter);
  }

  return {
    all,
    named: (label) => byLabel.get(label.toLowerCase()),
    forFile(path) {
      const lowerCasePath = path.toLowerCase();
      return all.findLast(({ extensions }) =>
        extensions.some((extension) => lowerCasePath.endsWith(extension)),
      );
    },
  };
}
