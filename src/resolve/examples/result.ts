/** Assembles a unit's `ResolvedUnit`, once all units of its page have been analysed. */
import type { Problem } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import type { ResolvedUnit } from '../../model/resolution.ts';
import { runChecks, sortProblems } from '../checks/check.ts';
import { EXAMPLE_CHECKS } from '../checks/example-checks.ts';
import { withoutIntendedErrors } from '../checks/intended-errors.ts';
import {
  type AnalyzedUnit,
  type AnalyzedUnits,
  dependsOnContext,
  neededUnits,
  programModules,
  usedLibraryKeys,
} from './dependencies.ts';
import { isNamed } from './folders.ts';

export function resultOf(analyzed: AnalyzedUnit, page: AnalyzedUnits): ResolvedUnit {
  const { unit, folder, file, analysis } = analyzed;
  const { parsed } = unit;
  const moduleName = isNamed(unit) ? file.module.path.join('.') : '';
  const standalone: ResolvedUnit = {
    links: analysis.links,
    marks: analysis.marks,
    imports: analysis.imports,
    keywords: parsed.keywords,
    problems: unit.input.unchecked ? [] : problemsOf(analyzed, page),
    wellFormed: !parsed.problems.some(({ code }) => code === 'syntax'),
    entry: parsed.entry !== undefined,
    module: moduleName || undefined,
    dependsOnContext: dependsOnContext(analyzed),
    needs: [],
    libraries: usedLibraryKeys([analyzed]),
  };
  if (folder.unitsByPath.size === 0) return standalone;

  // Computing `needs` for every file would be quadratic, and callers read it for few of them.
  const needs = once(() => neededUnits(analyzed, page));
  return {
    ...standalone,
    get needs() {
      return needs();
    },
    get libraries() {
      const needed = needs().flatMap((index) => page.get(index) ?? []);
      return usedLibraryKeys([analyzed, ...needed]);
    },
  };
}

function problemsOf(analyzed: AnalyzedUnit, page: AnalyzedUnits): Problem[] {
  const { unit, folder, file, analysis } = analyzed;
  const isExplicit = unit.input.program !== undefined;
  const ofProgram = runChecks(EXAMPLE_CHECKS.program, {
    file,
    isExplicit,
    modules: () => (isExplicit ? folder.library.modules : programModules(analyzed, page)),
  });
  return withoutIntendedErrors(sortProblems([...analysis.problems, ...ofProgram]), file);
}

/** Returns the result for a unit that cannot be resolved, as in a language without an adapter. */
export function unresolvedResult(): ResolvedUnit {
  return {
    links: [],
    marks: [],
    keywords: [],
    problems: [],
    needs: [],
    libraries: [],
    imports: [],
    wellFormed: false,
    entry: false,
    dependsOnContext: false,
  };
}
