import type { Document } from '../../../markdown/document.ts';
import type { MappedText } from '../../../model/mapped-text.ts';
import type { SourceFile, Span } from '../../../model/source.ts';
import type { ReleaseName } from './release-name.ts';

/** Some Markdown, and the file that it came from. */
export interface Notes {
  source: SourceFile;
  /** For a file that is not Markdown: the Markdown made of it, into which the document's spans point. */
  converted?: MappedText;
  document: Document;
}

export interface Release extends ReleaseName, Notes {
  /** What its URL should end in, unless an older release has that. */
  slug: string;
  /** Other numbers for it, from its file's name and front matter. */
  otherVersions?: string[];
  /** For a release cut from a changelog: its part of the Markdown, after its heading. */
  span?: Span;
  /** Where its heading links to. */
  compareUrl?: string;
  /** For a release cut from a changelog: the ids that its headings had in the whole file, with those they have now. */
  formerIds?: Map<string, string | undefined>;
}

/** Keeps dots, so that versions stay readable, but never starts or ends with one. */
export function slugOf(name: string): string {
  return (
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}.]+/gu, '-')
      .slice(0, 80)
      .replace(/^[-.]+|[-.]+$/g, '') || 'release'
  );
}
