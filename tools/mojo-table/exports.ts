import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { notesOn } from './compiler.ts';
import {
  cardsAt,
  inFunction,
  isListed,
  offersAt,
  type Survey,
  type SurveyedModule,
} from './survey.ts';

/** A documented top-level declaration. */
export interface Export {
  name: string;
  /** Its hover card. */
  card: string;
  /** The module that declares it. */
  home: string;
  /** The other packages that it can be imported from. */
  from: string[];
  prelude: boolean;
}

interface Sighting {
  module: SurveyedModule;
  name: string;
  home?: string;
}

const PRELUDE = 'std.prelude';
/** Well-used constants that several modules have. */
const KNOWN_HOMES = new Map([
  ['pi', 'std.math.constants'],
  ['log2e', 'std.math.constants'],
  ['sep', 'std.os.os'],
  ['default_hasher', 'std.hash.hasher'],
  ['KeyElement', 'std.collections.dict'],
  ['DictEntry', 'std.collections.dict'],
]);
const wildcards = (modules: readonly SurveyedModule[]): string =>
  modules.map(({ path }) => `from ${path} import *\n`).join('');
const importing = (path: string, name: string): string => `from ${path} import ${name} as X`;

/** Keeps the names that their module has. Importing two things under one name makes the compiler say where each is declared. */
function confirm(guesses: readonly Sighting[], { folder }: Survey): Sighting[] {
  const probes = guesses.map(({ module, name }, index) =>
    inFunction(index, importing(module.path, name), importing('anchor', 'anchor'), '_ = X'),
  );
  const notes = notesOn(probes, folder);
  return guesses.flatMap((guess, index) =>
    notes[index]?.length
      ? [{ ...guess, home: notes[index].find(({ module }) => module)?.module }]
      : [],
  );
}

/** Tries every name on each top package as a whole, and then on the modules of those that have it. */
async function sightings(modules: readonly SurveyedModule[], survey: Survey): Promise<Sighting[]> {
  const [offers = []] = await offersAt(survey, [
    () => `${wildcards(modules)}${inFunction(0, '_ = ')}`,
  ]);
  const names = new Set(
    offers
      .filter(({ kind, name }) => !/module|package/.test(kind) && isListed(name))
      .map(({ name }) => name),
  );
  const groups = Map.groupBy(modules, ({ path }) => `all_${path.split('.')[1] ?? 'std'}`);
  writeFileSync(join(survey.folder, 'anchor.mojo'), 'struct anchor:\n    pass\n');
  for (const [path, members] of groups) {
    writeFileSync(join(survey.folder, `${path}.mojo`), wildcards(members));
  }
  const coarse = [...groups.keys()].flatMap((path) =>
    [...names].map((name): Sighting => ({ module: { path, kind: 'module' }, name })),
  );
  const fine = confirm(coarse, survey).flatMap(
    ({ module: { path }, name }) => groups.get(path)?.map((module) => ({ module, name })) ?? [],
  );
  return confirm(fine, survey);
}

/** The compiler gives no place for a constant. It is taken to lie in the only module that has it, below any package that has it. */
function homeOfConstant(name: string, modules: readonly SurveyedModule[]): string | undefined {
  if (modules.some(({ path }) => path === KNOWN_HOMES.get(name))) return KNOWN_HOMES.get(name);
  const packages = modules.filter(({ kind, path }) => kind === 'package' && path !== PRELUDE);
  const leaves = modules.filter(({ kind }) => kind === 'module');
  const below = leaves.filter((leaf) =>
    packages.some(({ path }) => leaf.path.startsWith(`${path}.`)),
  );
  const candidates = below.length > 0 ? below : packages.length > 0 ? packages : leaves;
  return candidates.length === 1 ? candidates[0]?.path : undefined;
}

export async function exportsOf(
  modules: readonly SurveyedModule[],
  survey: Survey,
): Promise<Export[]> {
  const seen = await sightings(modules, survey);
  const probes = seen.map(({ module, name, home }) => importing(home ?? module.path, name));
  const distinct = [...new Set(probes)];
  const answers = await cardsAt(
    survey,
    distinct.map((line) => (index) => inFunction(index, line, '_ = X')),
  );
  const cards = new Map(distinct.map((line, index) => [line, answers[index] ?? '']));
  const described = seen.map((sighting, index) => ({
    ...sighting,
    card: cards.get(probes[index] ?? '') ?? '',
  }));
  const declared = new Set(seen.flatMap(({ name, home }) => (home ? [name] : [])));

  return [
    ...Map.groupBy(described, ({ home, name, card }) => `${home ?? card} ${name}`).values(),
  ].flatMap((same) => {
    const [first] = same;
    // Every public declaration of the standard library has a docstring.
    if (!first?.card.includes('\n---\n')) return [];
    // A declaration that has moved leaves behind a constant of its name, which has no page.
    if (
      !first.home &&
      first.card.includes(`comptime ${first.name} = ${first.name}\n`) &&
      declared.has(first.name)
    ) {
      return [];
    }
    const exporters = same.map(({ module }) => module);
    const home = first.home ?? homeOfConstant(first.name, exporters);
    if (home === undefined) {
      process.stderr.write(`Left out, since its module is uncertain: ${first.name}\n`);
    }
    if (home === undefined || !modules.some(({ path }) => path === home)) return [];
    const from = exporters
      .filter(({ kind, path }) => kind === 'package' && path !== home && path !== PRELUDE)
      .map(({ path }) => path);
    return [
      {
        name: first.name,
        card: first.card,
        home,
        from,
        prelude: exporters.some(({ path }) => path === PRELUDE),
      },
    ];
  });
}
