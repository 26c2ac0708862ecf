/** Links to the files of the static folder, which keep their own URLs. */
import { posix } from 'node:path';
import { once } from '../model/once.ts';
import { encodePath } from '../model/url.ts';
import type { StaticFiles } from '../project/static-files.ts';
import { type Destination, urlSuffix } from './destination.ts';
import type { OtherLink } from './link-context.ts';

export type StaticLinks = (link: OtherLink) => Destination | undefined;

export function createStaticLinks({ files }: StaticFiles, base: string): StaticLinks {
  const pathsByFile = once(() => new Map(files.entries().map(([path, real]) => [real, path])));

  /** Hosts serve `a/index.html` at `a/`, and most serve `a.html` at `a`. */
  function urlOfName(name: string): string | undefined {
    if (files.has(name)) return name;
    if (files.has(posix.join(name, 'index.html'))) return `${name}/`;
    return files.has(`${name}.html`) ? `${name}.html` : undefined;
  }

  return ({ written, target, file }) => {
    if (files.size === 0) return undefined;
    const byName = target.files.map(urlOfName).find((url) => url !== undefined);
    const byFile = file && pathsByFile().get(file.absolute);
    // A file beside the page comes before one that only has the same name in the static folder.
    const isBesidePage = !written.startsWith('/') && file?.isFile;
    const path = isBesidePage ? byFile : (byName ?? byFile);
    return path === undefined ? undefined : { href: base + encodePath(path) + urlSuffix(target) };
  };
}
