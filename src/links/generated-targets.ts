/** Recognises links to what another tool makes, which a checkout lacks through no fault. */
import { posix } from 'node:path';
import { once } from '../model/once.ts';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import type { LinkNote } from './destination.ts';
import { prefixInLinks } from './former-prefix.ts';
import type { LinkInputs, OtherLink } from './link-context.ts';

export type GeneratedTargets = (link: OtherLink) => LinkNote | undefined;

const MAX_WATCHED_DEPTH = 16;
const EXTENSION = /\.\w+$/;
/** What may end the name of a page in a link. */
const PAGE_ENDING = /(\/index)?(\.mdx?|\.html)?\/?$/i;
/** Where Astro and Docusaurus keep the pages that are outside their docs. */
const OTHER_PAGE_FOLDERS = ['src/pages', '.'];
const OTHER_PAGE_ENDINGS = ['', '.astro', '.md', '.mdx', '.js', '.jsx', '.tsx'];

function isNamedAsPage(name: string): boolean {
  return !EXTENSION.test(name) || PAGE_EXTENSION.test(name) || name.endsWith('.html');
}

/** Returns the `.gitignore` of each folder on the way from the project's to `path`. */
function ignoreFilesAbove(path: string): string[] {
  const names = path.split('/', MAX_WATCHED_DEPTH);
  return names.map((_, depth) => posix.join(...names.slice(0, depth), '.gitignore'));
}

/** Whether the generator's config, `.gitignore` or a script shows that a tool writes the target. */
function createGeneratedTest({ project, files }: LinkInputs): (link: OtherLink) => boolean {
  const { pages, generator } = project;
  const listed = (generator?.generated ?? []).map((path) => path.replace(PAGE_ENDING, ''));

  const isListed = (name: string): boolean =>
    listed.some((path) => `${name.replace(PAGE_ENDING, '')}/`.startsWith(`${path}/`));

  /** `.html` is how a link names a page, so a rule that ignores all HTML says nothing about it. */
  function sourcesOf(name: string): string[] {
    const path = posix.join(pages.folder, name.replace(/\.html$/, '.md'));
    return EXTENSION.test(path) ? [path] : [`${path}.md`, `${path}/index.md`];
  }

  return ({ written, target, from }) => {
    const [name = ''] = target.files;
    if (target.files.some(isListed)) return true;
    // A doc comment's link is relative to the page on which the other generator shows it.
    if (generator && !from.trusted && !written.startsWith('/') && isNamedAsPage(name)) return true;

    const sources = target.files.flatMap(sourcesOf);
    // `dev` watches the files that are looked up.
    for (const path of sources.flatMap(ignoreFilesAbove)) files.find(path, from.dependencies);
    if (files.git.isIgnored(sources, from.dependencies)) return true;
    if (isNamedAsPage(name)) return false;
    const script = files.git.scriptNaming(posix.basename(name), from.dependencies);
    return script !== undefined && files.find(script, from.dependencies) !== undefined;
  };
}

/** Whether a link from the root leads to a part of the former site other than its docs. */
function createOutsideTest({ project, plan, files }: LinkInputs): (link: OtherLink) => boolean {
  const { generator } = project;
  const docsPrefix = once(() => prefixInLinks(plan));
  const hasOtherPages = generator?.id === 'starlight' || generator?.id === 'docusaurus';

  return ({ written, target, from }) => {
    if (!generator || !written.startsWith('/')) return false;
    const [name = ''] = target.files;
    const prefix = docsPrefix();
    if (prefix !== undefined && !`${name}/`.startsWith(`${prefix}/`)) return isNamedAsPage(name);

    const [section = ''] = name.split('/');
    const isOfDocs = plan.pages.some(({ route }) => `${route}/`.startsWith(`${section}/`));
    if (!hasOtherPages || isOfDocs || section === prefix) return false;
    const folders = OTHER_PAGE_FOLDERS.filter((folder) => folder !== '.' || section === 'blog');
    const stems = folders.map((folder) => posix.join(generator.folder, folder, section));
    const paths = stems.flatMap((stem) => OTHER_PAGE_ENDINGS.map((ending) => stem + ending));
    return paths.some((path) => files.find(path, from.dependencies));
  };
}

export function createGeneratedTargets(inputs: LinkInputs): GeneratedTargets {
  const isGenerated = createGeneratedTest(inputs);
  const isOutsideDocs = createOutsideTest(inputs);

  return (link) => {
    const { written, file } = link;
    if (file?.isFile) return undefined;
    if (isOutsideDocs(link)) {
      const message =
        `\`${written}\` leads to a page outside the docs, which langtour does not build. ` +
        'Move that page among the others, or send the link elsewhere with `links`.';
      return { topic: 'page outside the docs', message };
    }
    if (!isGenerated(link)) return undefined;
    const message =
      `\`${written}\` leads to a file that another tool generates. ` +
      'Run that tool before langtour, or send the link elsewhere with `links`.';
    return { topic: 'generated page', message };
  };
}
