/** Which files form which module, and which folders are libraries. */
import type { LanguageAdapter, ModuleFile, ModuleLayout } from '../../model/adapter.ts';
import { dependenciesOf, fileNameOf, folderOf } from './dependencies.ts';

/** The module that the compiler imports into every program. */
const RUNTIME = 'drt';

export const layOutModules: LanguageAdapter['modules'] = (files, { standard, example }) => {
  const declared = Map.groupBy(files, ({ parsed }) => parsed.modules?.[0]?.name);
  const included = new Set(
    files.flatMap(({ parsed }) => dependenciesOf(parsed.items).includes.map(fileNameOf)),
  );
  const layouts = [...declared].flatMap(([name, group]) =>
    name === undefined ? [] : [declaredModule(name, group, standard)],
  );
  const taken = new Set(declared.keys());
  for (const file of declared.get(undefined) ?? []) {
    if (!example && included.has(fileNameOf(file.path))) continue;
    const stem = fileNameOf(file.path).replace(/\.dt$/i, '');
    const name = example || taken.has(stem) ? file.path : stem;
    taken.add(name);
    const include = code(`(include "${file.path}")`);
    const facts = [
      {
        label: 'Not a module',
        text: `It has no ${code('module')} form, so it is used with ${include}.`,
      },
    ];
    layouts.push({
      path: [name],
      kind: 'module',
      files: [file.path],
      hidden: example || file.parsed.entry !== undefined,
      facts,
    });
  }
  return layouts;
};

/** Several files that declare one module are its variants, one for each platform. */
function declaredModule(name: string, files: ModuleFile[], standard: boolean): ModuleLayout {
  const platforms = files.length > 1 ? platformsOf(files.map(({ path }) => path)) : [];
  const both = (extension: string): string =>
    `${code(`lib${name}${extension}`)} and ${code(`lib${name}-nomacros${extension}`)}`;
  const compileTimeOnly = files.some(({ parsed }) => parsed.modules?.[0]?.compileTimeOnly)
    ? 'Yes (`cto`). Only compile-time code can call its own functions. What its macros generate runs like any other code.'
    : 'No. A program that imports it is linked with it.';
  const products =
    `${code(`lib${name}.dtm`)} (metadata), ${both('.bc')} (bitcode), ${both('.o')} (objects), ` +
    `${both('.so')} (shared libraries)`;
  const facts = [
    { label: 'Compile-time only', text: compileTimeOnly },
    { label: 'Compiles to', text: `${code('dalec -c')} writes ${products}.` },
  ];
  if (platforms.length > 0) {
    facts.push({
      label: 'Platforms',
      text: `One file each for ${platforms.map(([, label]) => code(label)).join(', ')}.`,
    });
  }
  return {
    path: [name],
    kind: 'module',
    files: files.map(({ path }) => path),
    facts,
    ...(platforms.length > 0 && { badges: Object.fromEntries(platforms) }),
    ...(standard && name === RUNTIME && { prelude: true }),
  };
}

/** Labels each path by its folder where that tells them apart, as in `linux/cerrno-arch.dt`. */
function platformsOf(paths: string[]): [path: string, label: string][] {
  const folders = paths.map((path) => fileNameOf(folderOf(path)));
  const distinct = !folders.includes('') && new Set(folders).size === paths.length;
  return paths.map((path, index) => [path, (distinct && folders[index]) || path]);
}

/** A Markdown code span. */
function code(text: string): string {
  return `\`${text.replace(/[`\n]/g, ' ')}\``;
}

/** Folders of tests, samples and tools, by the names that Dale projects give them. */
const NOT_LIBRARIES = /^(?:t|eg|bin|doc|build)\//;

/** Modules share one flat set of names, so each top folder is one library; sources at the root make the whole project one. */
export const findLibraries: NonNullable<LanguageAdapter['findLibraries']> = (paths) => {
  const sources = paths.filter((path) => /\.dt$/i.test(path) && !NOT_LIBRARIES.test(path));
  const tops = new Set(
    sources.map((path) => (path.includes('/') ? path.slice(0, path.indexOf('/')) : '.')),
  );
  return (tops.has('.') ? ['.'] : [...tops]).map((path) => {
    const standard = sources.includes(path === '.' ? `${RUNTIME}.dt` : `${path}/${RUNTIME}.dt`);
    return standard ? { path, name: 'dale', standard } : { path };
  });
};
