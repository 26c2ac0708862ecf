/** Makes the adapter for the releases of Mojo that a project or a code block asks for. */
import type { LanguageAdapter, OutdatedRules, ParseOptions } from '../../model/adapter.ts';
import { once } from '../../model/once.ts';
import type { Item, ParsedFile } from '../../model/syntax.ts';
import { declarationsIn } from './old-declarations.ts';
import { oldSyntaxIn } from './old-syntax.ts';
import {
  ANY_RELEASE,
  isCurrent,
  parseRange,
  type ReleaseRange,
  releasesIn,
  verdictOn,
} from './releases/range.ts';
import type { Spelling } from './releases/releases.ts';

/** Editing a block's `version=` makes a new adapter each time, so only so many are kept. */
const MAX_KEPT = 64;

/** Adds all that depends on the release to an adapter, which then accepts what any release does. */
export function withReleases(base: LanguageAdapter): LanguageAdapter {
  // `dev` keeps its parsed libraries only while the adapters are the same objects.
  const kept = new Map<string, LanguageAdapter>();

  const versioned: LanguageAdapter = {
    ...base,
    async findVersion(read) {
      const { findPin } = await import('./releases/pins.ts');
      return findPin(read);
    },
    forVersion(version, origin) {
      const key = `${version}\n${origin}`;
      const range = parseRange(version);
      if (!range || kept.has(key)) return kept.get(key);

      const words = `Mojo ${version.replace(/^=+\s*/, '')} (${origin})`;
      const adapter = { ...versioned, ...languageOf(base, range, words), ...libraryOf(range) };
      if (kept.size >= MAX_KEPT) kept.clear();
      kept.set(key, { ...adapter, release: { version, words } });
      return kept.get(key);
    },
  };
  return { ...versioned, ...libraryOf(ANY_RELEASE) };
}

function libraryOf(range: ReleaseRange): Partial<LanguageAdapter> {
  const load = once(async () => {
    const { loadStandardLibrary } = await import('./standard-inventory.ts');
    return loadStandardLibrary(range);
  });
  return {
    standardInventory: async () => (await load()).entries,
    standardHistory: async () => (await load()).history,
  };
}

function languageOf(
  base: LanguageAdapter,
  range: ReleaseRange,
  words: string,
): Pick<LanguageAdapter, 'parse' | 'rules' | 'importLine'> {
  const raises = defRaises(range);
  const lacksRoot = releasesIn(range).every(
    ({ syntax }) => syntax?.['import with std'] !== 'accepted',
  );
  return {
    rules: { ...base.rules, outdated: outdatedRules(range) },
    importLine(module, name) {
      const omitsRoot = lacksRoot && module[0] === 'std';
      return base.importLine(omitsRoot ? module.slice(1) : module, name);
    },
    parse(text: string, options: ParseOptions): ParsedFile {
      const parsed = base.parse(text, options);
      if (raises !== undefined) markPlainDefs(parsed.items, raises);
      // A library's own files are its compiler's business.
      if (!options.fragment) return parsed;
      const problems = [...parsed.problems, ...oldSyntaxIn({ text, parsed, range, words })];
      return { ...parsed, problems };
    },
  };
}

/** Whether a `def` without `raises` can raise. Undefined if the releases differ. */
function defRaises(range: ReleaseRange): boolean | undefined {
  if (verdictOn('implicit raises', range) === 'rejected') return false;
  const always = releasesIn(range).every(
    ({ syntax }) => syntax?.['implicit raises'] !== 'rejected',
  );
  return always || undefined;
}

function markPlainDefs(items: readonly Item[], raises: boolean): void {
  for (const declaration of declarationsIn(items)) {
    if (declaration.parameters && !declaration.synthetic) declaration.raises ??= raises;
  }
}

function outdatedRules(range: ReleaseRange): OutdatedRules {
  const codeOf = (spelling: Spelling): OutdatedRules['importWithoutRoot'] => {
    const verdict = verdictOn(spelling, range);
    if (verdict === 'accepted') return undefined;
    return verdict === 'rejected' ? 'old-syntax' : 'deprecated';
  };
  return {
    importWithoutRoot: isCurrent('import with std', range)
      ? codeOf('import without std')
      : undefined,
    implicitVariable: codeOf('implicit variable'),
    unqualifiedParameter: isCurrent('Self parameter', range) ? codeOf('bare parameter') : undefined,
    preludeIsNotPassedOn:
      isCurrent('import with std', range) &&
      verdictOn('prelude through a package', range) === 'rejected',
    variableKeyword: 'var',
    raisesKeyword: 'raises',
  };
}
