/** Recognises links to what another tool writes, which a checkout lacks through no fault. */
import { posix } from 'node:path';
import { PAGE_EXTENSION } from '../model/page-extension.ts';
import { createIgnoreTest } from '../project/ignored-files.ts';
import type { LinkNote } from './destination.ts';
import type { LinkInputs, OtherLink } from './link-context.ts';

export type GeneratedTargets = (link: OtherLink) => LinkNote | undefined;

const EXTENSION = /\.\w+$/;

function withoutPageExtension(path: string): string {
  return path.replace(PAGE_EXTENSION, '').replace(/\.html$|\/$/, '');
}

/** A target counts as generated if the generator's config says so, or if git is told to ignore it. */
export function createGeneratedTargets({ project, files }: LinkInputs): GeneratedTargets {
  const { root, pages, generator } = project;
  const generated = (generator?.generated ?? []).map(withoutPageExtension);
  const isIgnored = createIgnoreTest(root);

  function isListed(name: string): boolean {
    const bare = withoutPageExtension(name);
    return generated.some((path) => `${bare}/`.startsWith(`${path}/`));
  }

  /** `.html` is how a link names a page, so a rule that ignores all HTML says nothing about it. */
  function sourcesOf(name: string): string[] {
    const path = posix.join(pages.folder, name.replace(/\.html$/, '.md'));
    return EXTENSION.test(path) ? [path] : [`${path}.md`, `${path}/index.md`];
  }

  return ({ written, target, file, from }) => {
    if (file?.isFile) return undefined;
    files.find('.gitignore', from.dependencies);
    if (!target.files.some(isListed) && !isIgnored(target.files.flatMap(sourcesOf))) {
      return undefined;
    }
    const message =
      `\`${written}\` leads to a file that another tool generates. ` +
      'Run that tool before langtour, or send the link elsewhere with `links`.';
    return { topic: 'generated page', message };
  };
}
