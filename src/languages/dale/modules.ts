/** Which files form which module, and which folders are libraries. */
import type { LanguageAdapter, ModuleFile, ModuleLayout } from '../../model/adapter.ts';
import { fileNameOf, folderOf } from '../../model/path.ts';
import { dependenciesOf } from './dependencies.ts';
import { isSourceFile, stemOf } from './paths.ts';

/** The module that the compiler imports into every program. */
const RUNTIME = 'drt';
/** Folders of tests, samples and tools, by the names that Dale projects give them. */
const NON_LIBRARY_FOLDER = /^(?:t|eg|bin|doc|build)\//;

/**
 * A file belongs to the module that its `module` form names. A file without that form is listed on
 * its own, unless it is in a library and another file includes it.
 */
export const layOutModules: LanguageAdapter['modules'] = (files, { standard, example }) => {
  const filesByModule = Map.groupBy(files, ({ parsed }) => parsed.modules?.[0]?.name);
  const layouts: ModuleLayout[] = [];
  for (const [name, group] of filesByModule) {
    if (name !== undefined) layouts.push(declaredModule(name, group, standard));
  }

  const includes = files.flatMap(({ parsed }) => dependenciesOf(parsed.items).includes);
  const includedNames = new Set(includes.map(fileNameOf));
  const takenNames = new Set(filesByModule.keys());
  for (const { path, parsed } of filesByModule.get(undefined) ?? []) {
    if (!example && includedNames.has(fileNameOf(path))) continue;
    const stem = stemOf(path);
    const name = example || takenNames.has(stem) ? path : stem;
    takenNames.add(name);

    const hidden = example || parsed.entry !== undefined;
    const facts = [{ label: 'Not a module', text: describeInclusion(path) }];
    layouts.push({ path: [name], kind: 'module', files: [path], hidden, facts });
  }
  return layouts;
};

/** Several files that declare one module are its variants, one for each platform. */
function declaredModule(name: string, files: ModuleFile[], standard: boolean): ModuleLayout {
  const paths = files.map(({ path }) => path);
  const compileTimeOnly = files.some(({ parsed }) => parsed.modules?.[0]?.compileTimeOnly);
  const facts = [
    { label: 'Compile-time only', text: describeLinking(compileTimeOnly) },
    { label: 'Compiles to', text: describeOutputs(name) },
  ];
  const layout: ModuleLayout = { path: [name], kind: 'module', files: paths, facts };

  if (paths.length > 1) {
    const platforms = platformsOf(paths);
    const labels = platforms.map(([, label]) => codeSpan(label));
    facts.push({ label: 'Platforms', text: `One file each for ${labels.join(', ')}.` });
    layout.badges = Object.fromEntries(platforms);
  }
  if (standard && name === RUNTIME) layout.prelude = true;
  return layout;
}

/** Labels each path by its folder, as in `linux/cerrno-arch.dt`, if those folders all differ. */
function platformsOf(paths: string[]): [path: string, label: string][] {
  const folderName = (path: string): string => fileNameOf(folderOf(path));
  const folders = new Set(paths.map(folderName));
  const areDistinct = folders.size === paths.length && !folders.has('');
  return paths.map((path) => [path, areDistinct ? folderName(path) : path]);
}

function describeInclusion(path: string): string {
  const include = codeSpan(`(include "${path}")`);
  return `It has no \`module\` form, so it is used with ${include}.`;
}

function describeLinking(compileTimeOnly: boolean): string {
  if (!compileTimeOnly) return 'No. A program that imports it is linked with it.';
  return (
    'Yes (`cto`). Only compile-time code can call its own functions. ' +
    'What its macros generate runs like any other code.'
  );
}

function describeOutputs(module: string): string {
  const file = (suffix: string): string => codeSpan(`lib${module}${suffix}`);
  const pair = (extension: string): string =>
    `${file(extension)} and ${file(`-nomacros${extension}`)}`;
  return (
    `\`dalec -c\` writes ${file('.dtm')} (metadata), ${pair('.bc')} (bitcode), ` +
    `${pair('.o')} (objects), ${pair('.so')} (shared libraries).`
  );
}

/** Wraps text in a Markdown code span, without the characters that would end one. */
function codeSpan(text: string): string {
  return `\`${text.replace(/[`\n]/g, ' ')}\``;
}

/**
 * Module names are not nested, so each top folder is one library. A source file at the root makes
 * the whole project one library. The library that holds the runtime module is the standard one.
 */
export const findLibraries: NonNullable<LanguageAdapter['findLibraries']> = (paths) => {
  const sources = paths.filter((path) => isSourceFile(path) && !NON_LIBRARY_FOLDER.test(path));
  const topFolders = new Set(sources.map(topFolderOf));
  const folders = topFolders.has('.') ? ['.'] : [...topFolders];
  return folders.map((path) => {
    const runtimePath = path === '.' ? `${RUNTIME}.dt` : `${path}/${RUNTIME}.dt`;
    return sources.includes(runtimePath) ? { path, name: 'dale', standard: true } : { path };
  });
};

function topFolderOf(path: string): string {
  const slash = path.indexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash);
}
