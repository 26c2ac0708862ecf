import type { Document } from '../../../markdown/document.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import type { SourceFile, Span } from '../../../model/source.ts';
import type { ReleaseName } from './release-name.ts';

/** Some Markdown, and the file that it came from. */
export interface Notes {
  source: SourceFile;
  /** For a plain-text file: the Markdown made of it, into which the document's spans point. */
  converted?: MappedText;
  document: Document;
}

export interface Release extends ReleaseName, Notes {
  /** The last segment of its URL. `readHistory` changes it if an older release has the same. */
  slug: string;
  /** Other version numbers for it, from its file's name and front matter. */
  otherVersions?: string[];
  /** For a release cut from a changelog: its part of the Markdown, after its heading. */
  span?: Span;
  /** Where its heading links to, which is usually a comparison with the release before. */
  compareUrl?: string;
  /**
   * For a release cut from a changelog: maps the id that each heading had in the whole file to the
   * id that it has now. The release's own heading maps to undefined.
   */
  formerIds?: Map<string, string | undefined>;
}

const MAX_SLUG_LENGTH = 80;

/** A slug keeps dots, so that versions stay readable, but never starts or ends with one. */
export function slugOf(name: string): string {
  const slug = name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/^[-.]+|[-.]+$/g, '');
  return slug || 'release';
}
