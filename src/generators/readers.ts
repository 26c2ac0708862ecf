import { docusaurus } from './docusaurus.ts';
import { gitbook } from './gitbook.ts';
import { hugo } from './hugo.ts';
import { jekyll } from './jekyll.ts';
import { mdbook } from './mdbook.ts';
import { mkdocs } from './mkdocs.ts';
import { modo } from './modo.ts';
import type { SiteReader } from './reader.ts';
import { starlight } from './starlight.ts';
import { vitepress } from './vitepress.ts';

/** Where one folder has the configs of two generators, the earlier one here wins. */
export const READERS: readonly SiteReader[] = [
  starlight,
  docusaurus,
  vitepress,
  modo,
  mdbook,
  mkdocs,
  hugo,
  jekyll,
  gitbook,
];
