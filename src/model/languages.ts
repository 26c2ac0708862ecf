import type { LanguageAdapter } from './adapter.ts';

/** A project's adapters. Of two that claim a label or an extension, the later wins. */
export interface Languages {
  all: readonly LanguageAdapter[];
  /** By id or fence label, in any case. */
  named(label: string): LanguageAdapter | undefined;
  forFile(path: string): LanguageAdapter | undefined;
}

export function createLanguages(adapters: readonly LanguageAdapter[]): Languages {
  const all = [...new Map(adapters.map((adapter) => [adapter.id, adapter])).values()];
  const labels = new Map(
    all.flatMap((adapter) =>
      [adapter.id, ...(adapter.aliases ?? [])].map(
        (label) => [label.toLowerCase(), adapter] as const,
      ),
    ),
  );
  return {
    all,
    named: (label) => labels.get(label.toLowerCase()),
    forFile(path) {
      const lower = path.toLowerCase();
      return all.findLast(({ extensions }) =>
        extensions.some((extension) => lower.endsWith(extension)),
      );
    },
  };
}
