/** Connects the code blocks of some prose to the rest of the site. */
import type { SiteContext } from '../context/site-context.ts';
import type { ExampleContext } from '../examples/context.ts';
import type { Viewpoint } from '../model/resolution.ts';
import { withBase } from '../model/url.ts';
import type { ProseRequest } from './request.ts';

/** The language of a block without a label. `guessed` means that the author did not state it. */
function unlabelledLanguage(
  { project }: SiteContext,
  request: ProseRequest,
): ExampleContext['unlabelled'] {
  if (request.language) return { language: request.language, guessed: true };
  const stated = request.unlabelled ?? project.config.language;
  if (stated) return { language: stated, guessed: false };
  const [only, second] = new Set(project.libraries.map(({ language }) => language));
  return only && !second ? { language: only, guessed: true } : undefined;
}

/** Reads a file for `include=`. A doc comment may include only the libraries' own sources. */
function includedFile(
  { files, dependencies, project }: SiteContext,
  request: ProseRequest,
  path: string,
): ReturnType<ExampleContext['include']> {
  const file = files.include(path, request.source.path, dependencies);
  if (request.trusted || 'failure' in file) return file;
  const isLibrarySource = project.libraries.some((library) =>
    library.files.some(({ text }) => text === file.text),
  );
  if (isLibrarySource) return file;
  return {
    failure: 'A doc comment cannot include a file. Write the example out, or move it to a page.',
  };
}

export function exampleContext(
  context: SiteContext,
  request: ProseRequest,
  viewpoint: Viewpoint,
): ExampleContext {
  const { project, resolver, strings, urls, base } = context;
  return {
    languages: project.languages,
    libraries: project.libraries,
    resolver,
    strings,
    viewpoint,
    unlabelled: unlabelledLanguage(context, request),
    quiet: request.quiet,
    generator: request.trusted ? project.generator : undefined,
    runnerLabels: Object.keys(project.config.runners),
    idPrefix: request.idPrefix ?? '',
    symbolLink: (symbols) => urls.link(symbols),
    keywordHref(language, keyword) {
      const url = context.lessonFor(language, keyword);
      return url === undefined || url === request.url ? undefined : withBase(base, url);
    },
    include: (path) => includedFile(context, request, path),
  };
}
