import type { Document } from '../markdown/document.ts';
import type { RenderHooks } from '../markdown/html/hooks.ts';
import type { RenderOptions } from '../markdown/render.ts';
import type { Html } from '../model/html.ts';
import type { MappedText } from '../model/mapped-text.ts';
import type { Viewpoint } from '../model/resolution.ts';
import type { SourceFile } from '../model/source.ts';

/** Some Markdown to render, and where it stands: in a page, a doc comment or a release note. */
export interface ProseRequest extends RenderOptions {
  /** The file that holds it. Its path is relative to the project. */
  source: SourceFile;
  /** The Markdown, if it is only a part of that file. */
  part?: MappedText;
  /** The Markdown, if it has been parsed already. */
  document?: Document;
  format?: 'md' | 'mdx';
  /** False for doc comments, which may come from a library that someone else wrote. */
  trusted: boolean;
  /** The page that shows it. */
  url?: string;
  /** The scope, libraries and languages in which its names are looked up. */
  viewpoint: Viewpoint;
  /** A doc comment's language, whose own way of writing references is read too. */
  language?: string;
  /** The language of unlabelled blocks, in place of the config's. */
  unlabelled?: string;
  /** If true, its examples and references give no warnings. */
  quiet?: boolean;
  /** False keeps MDX from importing anything, for text whose script would never run. */
  canImport?: boolean;
  childPages?: RenderHooks['childPages'];
  /** The HTML of its code blocks, if they have been rendered already. */
  renderedBlocks?: readonly Html[];
}
