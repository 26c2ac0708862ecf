/** The reasons for which an import fails. One with a topic is no fault of the author's. */
import type { ImportFailure } from '../model/import-failure.ts';

const USE_ASTRO = 'Write it in Markdown, or as an Astro component.';

export function missingFile(specifier: string): ImportFailure {
  return { reason: `there is no file \`${specifier}\``, remedy: 'Correct the path.' };
}

export function syntaxError(place: string, error: string): ImportFailure {
  return { reason: `${place} has a syntax error (${error})`, remedy: 'Mend that file.' };
}

export function missingPackage(name: string): ImportFailure {
  return {
    reason: `the package \`${name}\` is not installed`,
    remedy: "Install the project's dependencies, or remove the import.",
    topic: 'components that need a package',
  };
}

export function outsideProject(specifier: string): ImportFailure {
  return {
    reason: `\`${specifier}\` belongs to a site that is not in this project`,
    remedy: 'Add the file, and import it by its relative path.',
    topic: 'components of another project',
  };
}

export function needsFramework(name: string): ImportFailure {
  return {
    reason: `\`${name}\` needs React or a similar framework, which langtour does not run`,
    remedy: USE_ASTRO,
    topic: 'React, Vue and Svelte components',
  };
}

export function generatorModule(specifier: string): ImportFailure {
  return {
    reason: `\`${specifier}\` is a part of another generator that langtour has no equal of`,
    remedy: USE_ASTRO,
    topic: "components of another generator's theme",
  };
}

export function markdownModule(path: string): ImportFailure {
  return {
    reason: `\`${path}\` is Markdown, which can only be shown by a tag in a page`,
    remedy: 'Import it in the page by default, and write it as a tag.',
    topic: 'Markdown that is imported as a script',
  };
}

export function themeGlobal(source: string): ImportFailure {
  return {
    reason: `${source} may give it to every page, and langtour does not run that`,
    remedy: 'Write it in Markdown, or import an Astro component in the page.',
    topic: "components of another generator's theme",
  };
}

export function unreadableFile(specifier: string): ImportFailure {
  return {
    reason: `\`${specifier}\` is not a text file inside the project`,
    remedy: 'Copy it into the project, as UTF-8.',
    topic: 'imports of files outside the project',
  };
}

export function nameClash(name: string): ImportFailure {
  return {
    reason: `it and the page each define \`${name}\` in their own way`,
    remedy: 'Rename one of the two.',
    topic: 'partials that share a name with their page',
  };
}

export const PARTIAL_CYCLE: ImportFailure = {
  reason: 'the file shows itself',
  remedy: 'Remove the tag.',
};

export const TOO_MANY_PARTIALS: ImportFailure = {
  reason: 'the page shows too many partials, or nests them too deep',
  remedy: 'Split the page.',
};
