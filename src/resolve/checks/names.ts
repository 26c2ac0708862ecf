/** `unknown-name`: a whole program uses a name that is declared nowhere. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Name } from '../../model/syntax.ts';
import { lookup } from '../core/lookup.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type File, graphOf, isNominal, rulesOf, type Scope } from '../graph/entity.ts';
import { possibleExportNames } from '../graph/exports.ts';
import { hasUnknownWildcard, importedModules } from '../graph/imports.ts';
import { isListed } from './built-in.ts';
import type { NameUse } from './check.ts';
import { isScopeKnownInFull } from './known-in-full.ts';
import { isDeclaredElsewhere } from './outlines.ts';
import { didYouMean, importAdvice, inRelease, missingName } from './remedies.ts';
import { guessName } from './spelling.ts';

/** Judging a name searches its whole example, so only this many undeclared ones are judged. */
const MAX_UNDECLARED_NAMES = 100;

const undeclaredCounts = new WeakMap<File, number>();

export function checkName({ node, context, found, inaccessible }: NameUse): Problem[] {
  if (found || inaccessible || node.node !== 'name' || node.primitive) return [];
  const { name, span } = node;
  const { scope } = context;
  const rules = rulesOf(scope.file).checks?.names;
  if (!rules || isListed(name, rules.builtIn)) return [];
  // Quoted code is resolved where it is expanded, and a macro's arguments may be any syntax.
  if (context.compileTime || context.mayBeQuoted) return [];
  // A name in backticks may be text for the compiler, as in inline assembly.
  if (scope.file.text[span.start - 1] === '`') return [];
  const count = (undeclaredCounts.get(scope.file) ?? 0) + 1;
  undeclaredCounts.set(scope.file, count);
  if (count > MAX_UNDECLARED_NAMES) return [];
  if (isPartOfImportedPath(name, scope.file)) return [];
  // The name exists, and only its role is in doubt.
  if (node.role && lookup({ name, offset: span.start }, scope)) return [];
  if (!isScopeKnownInFull({ name, span, scope })) return [];

  const graph = graphOf(scope.file);
  const release = inRelease(graph.preludes.map(({ library }) => library));
  const fault = `\`${name}\` is not declared${release && `, and is no built-in name${release}`}.`;
  const advice =
    importAdvice(name, graph.libraries) ??
    didYouMean(similarName(node, scope)) ??
    'Declare it, import it, or correct the name.';
  return [missingName('unknown-name', node, { graph, owner: [], fault, advice })];
}

/** Even a fragment is wrong to name a type of the prelude in the wrong case. */
export function checkMiscasedType({ node, context: { scope }, found }: NameUse): Problem[] {
  const { file } = scope;
  if (found || node.node !== 'name' || node.role !== 'type' || node.primitive) return [];
  if (!rulesOf(file).checks?.names || hasUnknownWildcard(file.imports)) return [];
  const { name, span } = node;
  const { libraries, preludes } = graphOf(file);
  const meant = preludes
    .flatMap(({ table }) => [...table.values()].flat())
    .find((entity) => isNominal(entity) && entity.name.toLowerCase() === name.toLowerCase());
  if (!meant || isDeclaredElsewhere(name, file) || lookup({ name, offset: span.start }, scope)) {
    return [];
  }
  if (libraries.some(({ modules }) => modules.some(({ table }) => table.has(name)))) return [];
  const message = `\`${name}\` is not declared. ${didYouMean(meant.name)}`;
  return [{ code: 'unknown-name', span, message }];
}

/** Whether `import a.b` binds `b` differs between languages, and between their releases. */
function isPartOfImportedPath(name: string, { imports }: File): boolean {
  return imports.statements.some(
    ({ statement }) => statement.binds === 'module' && statement.module.at(-1)?.name === name,
  );
}

/** Returns a similar name that is in scope and is no module. */
function similarName({ name, span, role }: Name, start: Scope): string | undefined {
  const { file } = start;
  const names: string[] = [];
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    for (const local of scope.table?.keys() ?? []) names.push(local);
  }
  const modules = [...importedModules(file.imports), ...graphOf(file).preludes];
  const outer = [
    ...file.module.table.keys(),
    ...file.imports.named.keys(),
    ...modules.flatMap((module) => [...possibleExportNames(module)]),
  ];

  const guess = guessName(name, [...names, ...outer]);
  const found = guess && lookup({ name: guess, role, offset: span.start }, start);
  return found && !topCandidates(found)[0]?.module ? guess : undefined;
}
