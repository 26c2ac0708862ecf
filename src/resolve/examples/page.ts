/**
 * Resolves the examples of one page or doc comment. For each language, it parses the units,
 * analyses them in page order (unit.ts), and then works out their programs (result.ts).
 */
import type { LanguageAdapter } from '../../model/adapter.ts';
import { notCarriedOver } from '../../model/diagnostic.ts';
import type { ExampleUnit, ResolvedUnit } from '../../model/resolution.ts';
import { indexExtensions } from '../core/members.ts';
import {
  type Entity,
  type File,
  graphOf,
  type ModuleGraph,
  type PageContext,
  type Scope,
} from '../graph/entity.ts';
import type { AnalyzedUnit, AnalyzedUnits } from './dependencies.ts';
import { EarlierExamples } from './earlier-examples.ts';
import {
  fileOfUnit,
  type Folder,
  FolderVersions,
  isNamed,
  moduleSiblings,
  type ParsedUnit,
} from './folders.ts';
import { resultOf, unresolvedResult } from './result.ts';
import { analyzeFile } from './unit.ts';

type NumberedUnit = Pick<ParsedUnit, 'index' | 'input'>;

/** The state of one `program=`, or of all the units that have none. */
interface Program {
  folders: FolderVersions;
  /** What its unnamed units continue. Units without a `program=` continue the whole page. */
  earlier: EarlierExamples;
}

/** `docScope` is the scope of the declaration whose doc comment holds the examples, if one does. */
export function resolvePage(
  inputs: readonly ExampleUnit[],
  graphOfLanguage: (label: string) => ModuleGraph | undefined,
  docScope?: Scope,
): ResolvedUnit[] {
  const numbered = inputs.map((input, index) => ({ index, input }));
  const byGraph = Map.groupBy(numbered, ({ input }) => graphOfLanguage(input.language));

  const results = new Map<number, ResolvedUnit>();
  for (const [graph, units] of byGraph) {
    if (!graph) continue;
    const ownDocScope = docScope && graphOf(docScope.file) === graph ? docScope : undefined;
    const parsed = parseUnits(units, graph, ownDocScope);
    const page = analyzeUnits(parsed, graph, ownDocScope);
    for (const [index, analyzed] of page) results.set(index, resultOf(analyzed, page));
  }
  return inputs.map((_, index) => results.get(index) ?? unresolvedResult());
}

function parseUnits(
  units: readonly NumberedUnit[],
  { adapter, libraries }: ModuleGraph,
  docScope?: Scope,
): ParsedUnit[] {
  const sources = units.map(({ index, input }) => ({
    index,
    input,
    path: input.path ?? '',
    text: input.text,
  }));
  const dialect =
    docScope?.file.module.library.dialect ??
    adapter.detectDialect?.(sources) ??
    libraries[0]?.dialect;
  return sources.map((source) => {
    const parser = ownAdapterOf(source.input, adapter) ?? adapter;
    const parsed = parser.parse(source.text, { dialect, bodies: true, fragment: true });
    const { version } = source.input;
    if (version !== undefined && adapter.forVersion && parser === adapter) {
      const message = `\`${version}\` is no version of ${adapter.name}, so it is ignored. Correct it.`;
      const note = notCarriedOver({ start: 0, end: 0 }, 'block version', message);
      return { ...source, parsed: { ...parsed, problems: [...parsed.problems, note] } };
    }
    return { ...source, parsed };
  });
}

function ownAdapterOf(
  { version }: ExampleUnit,
  adapter: LanguageAdapter,
): LanguageAdapter | undefined {
  return version === undefined ? undefined : adapter.forVersion?.(version, 'from this code block');
}

function analyzeUnits(
  units: readonly ParsedUnit[],
  graph: ModuleGraph,
  docScope?: Scope,
): AnalyzedUnits {
  const wholePage = new EarlierExamples();
  const programs = new Map<string | undefined, Program>();
  for (const [name, members] of Map.groupBy(units, ({ input }) => input.program)) {
    const earlier = name === undefined ? wholePage : new EarlierExamples();
    programs.set(name, { folders: new FolderVersions(members, graph), earlier });
  }
  const isDeclaredInAnyVersion = searchAllVersions(units);

  const analyzed = new Map<number, AnalyzedUnit>();
  for (const unit of units) {
    const program = programs.get(unit.input.program);
    if (!program) continue;
    const folder = program.folders.advanceTo(unit);
    const file = fileOfUnit(unit, folder);
    if (!file) continue;
    file.ownAdapter = ownAdapterOf(unit.input, graph.adapter);

    // In an explicit program, an unnamed unit also sees the files of its module that come later.
    const isExplicit = unit.input.program !== undefined;
    if (isExplicit && !isNamed(unit)) {
      for (const { index } of moduleSiblings(unit, folder)) {
        program.earlier.add(folder.filesByUnit.get(index) ?? file);
      }
    }

    const earlier = isNamed(unit) ? undefined : program.earlier;
    file.pageContext = {
      earlierFiles: (name) => earlier?.filesBinding(name) ?? [],
      extensionsOf: visibleExtensions(file, folder, earlier),
      isDeclaredInAnyVersion,
      isExcerpt: unit.input.excerpt === true,
      examples: units,
      docScope,
    };
    const analysis = analyzeFile(file);
    analyzed.set(unit.index, { unit, folder, file, analysis });

    wholePage.add(file);
    if (isExplicit) program.earlier.add(file);
  }
  return analyzed;
}

/** A file sees its own extensions, those of its folder, and those of the examples it continues. */
function visibleExtensions(
  file: File,
  folder: Folder,
  earlier: EarlierExamples | undefined,
): PageContext['extensionsOf'] {
  let index: Map<Entity, Entity[]> | undefined;
  return (type) => {
    if (!index) {
      // Indexing can lead back here, so the map must be in place before it starts.
      index = new Map();
      indexExtensions(new Set([file, ...folder.filesByUnit.values()]), index);
    }
    const inFolder = index.get(type);
    const inEarlier = earlier?.extensionsOf(type) ?? [];
    return inFolder ? [...new Set([...inFolder, ...inEarlier])] : inEarlier;
  };
}

function searchAllVersions(units: readonly ParsedUnit[]): PageContext['isDeclaredInAnyVersion'] {
  const versionsByPath = Map.groupBy(units, ({ path }) => path);
  return ({ library, files }, name) => {
    if (library.origin !== 'page') return false;
    const versions = files.flatMap(({ path }) => versionsByPath.get(path) ?? []);
    return versions.some(({ parsed }) =>
      parsed.items.some((item) => item.node === 'declaration' && item.name === name),
    );
  };
}
