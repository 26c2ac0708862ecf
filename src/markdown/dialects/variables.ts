/** The `{{ expressions }}` of Liquid, Jinja, Vue and mdBook's preprocessors. None is run. */
import { anyOf } from '../../model/pattern.ts';
import { element, text, valueText } from '../tree/nodes.ts';
import { shownAsText } from './notes.ts';
import { isMarkdownPage, type Scanner, type SyntaxRule } from './scanner.ts';

/** The element for Vue's `{{ }}`, which transforms/vue.ts replaces. */
export const INTERPOLATION = '.Interpolation';

const SITE_URL = /\{\{ ?site\.(?:baseurl|url) ?\}\}/;
const URL_FILTER = /\{\{ ?["'](?<path>[^"'\n{]*)["'] ?\| ?(?:relative|absolute)_url ?\}\}/;
/** A key of the page's front matter, in VitePress, MkDocs and Jekyll. */
const FRONT_MATTER_KEY = /^(?:\$frontmatter|page\.meta|page)\.([\w-]+)$/;
const YOUTUBE_VIDEO = /^youtube +([\w-]{11})(?: |$)/;

/** Jekyll's `{{ site.baseurl }}` and `{{ "/path" | relative_url }}`. Links get the base later. */
export const siteVariable: SyntaxRule = {
  pattern: anyOf('', SITE_URL, URL_FILTER),
  hint: /\{\{/,
  appliesTo: ({ trusted }) => trusted,
  mask(scanner, span, { path = '' }) {
    if (span.start >= scanner.rawEnd) scanner.replace(span, text(path));
    return span.end;
  },
};

/** Any other expression. Only a key of the front matter has a known value. */
export const templateVariable: SyntaxRule = {
  pattern: /(?<![$=])\{\{(?! {0,9}#)(?:(?!\{\{|\n\n)[^]){1,500}?\}\}/,
  hint: /\{\{/,
  appliesTo: isMarkdownPage,
  mask(scanner, span) {
    const written = scanner.textOf(span);
    if (span.start < scanner.rawEnd) return span.end;

    const expression = written.slice('{{'.length, -'}}'.length).trim();
    const value = frontMatterValue(scanner, expression);
    const videoId = YOUTUBE_VIDEO.exec(expression)?.[1];
    if (scanner.generator?.id === 'vitepress') {
      scanner.replace(span, element(INTERPOLATION, { written, value }, [], span));
    } else if (videoId !== undefined) {
      scanner.replace(span, element('.YouTube', { videoId }, [], span));
    } else if (value !== undefined) {
      scanner.replace(span, text(value));
    } else {
      scanner.keepAsText(span, shownAsText('template expression', written));
    }
    return span.end;
  },
};

function frontMatterValue(
  { frontMatter, generator }: Scanner,
  expression: string,
): string | undefined {
  const key = FRONT_MATTER_KEY.exec(expression)?.[1];
  return generator && key !== undefined ? valueText(frontMatter[key]) : undefined;
}
