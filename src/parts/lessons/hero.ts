/** Makes what front matter puts above a page's text: its banner, its hero and its features. */
import { type Html, html, type HtmlString, joinHtml, NO_HTML } from '../../model/html.ts';
import type { Hero } from '../../model/site.ts';
import { textOf } from '../../pages/summary.ts';
import type { Prose } from '../../prose/render.ts';
import {
  authorsHtml,
  type FrontMatterPage,
  renderMarkup,
  resolveLink,
} from './front-matter-page.ts';
import { listOf, type Table, tableOf } from './front-matter-values.ts';

const LINE_BREAK_TAG = /<br ?\/?>/i;
const HTML_TAG = /<\/?[a-z]+(?: [^<>]*)?\/?>/g;

/** Drops the tags of a value, but keeps its line breaks. */
function plainLines(value: unknown): string | undefined {
  const lines = textOf(value)?.split(LINE_BREAK_TAG) ?? [];
  return lines.flatMap((line) => textOf(line.replace(HTML_TAG, ' ')) ?? []).join('\n') || undefined;
}

/** An image is a path, or a table with one path or with a path for each theme. */
function imageTags(value: unknown, loading: 'eager' | 'lazy'): Html {
  const image = tableOf(value);
  const alt = textOf(image.alt) ?? '';
  const tag = (path: string | undefined): Html =>
    path ? html`<img src="${path}" alt="${alt}" loading="${loading}">` : NO_HTML;

  const [light, dark] = [textOf(image.light), textOf(image.dark)];
  if (light && dark) return html`${tag(`${light}#light`)}${tag(`${dark}#dark`)}`;
  return tag(textOf(value, image.file, image.src, light, dark));
}

async function heroImage(page: FrontMatterPage, value: unknown): Promise<HtmlString | undefined> {
  const written = tableOf(value).html;
  const markup = typeof written === 'string' ? authorsHtml(written) : imageTags(value, 'eager');
  if (markup.isEmpty) return undefined;
  const { html: rendered } = await renderMarkup(page, 'hero', 'hero-image', markup);
  return rendered.toString();
}

function hasFeatures(data: Table): boolean {
  return data.layout === 'home' && Array.isArray(data.features);
}

export async function heroOf(page: FrontMatterPage): Promise<Hero | undefined> {
  const { data } = page;
  if (!data.hero && data.template !== 'splash' && !hasFeatures(data)) return undefined;

  const hero = tableOf(data.hero);
  const actions = listOf(hero.actions)
    .map(tableOf)
    .flatMap((action) => {
      const label = textOf(action.text, action.label);
      const written = textOf(action.link, action.url);
      const url = label && written && resolveLink(page, 'hero', written);
      return label && url ? [{ label, url }] : [];
    });
  // VitePress has two headlines, of which either may be missing.
  const [title, subtitle] = [hero.title ?? hero.name, hero.text].flatMap(
    (value) => plainLines(value) ?? [],
  );
  const image = await heroImage(page, hero.image);
  return { title, subtitle, tagline: plainLines(hero.tagline), actions, image };
}

function featureCard(feature: Table): Html {
  const link = textOf(feature.link);
  const iconText = textOf(feature.icon);
  const icon = iconText ? authorsHtml(iconText) : imageTags(feature.icon, 'lazy');
  const title = authorsHtml(textOf(feature.title) ?? '');
  const details = [feature.details].flat().flatMap((each) => textOf(each) ?? []);
  const linkText = link && textOf(feature.linkText);
  return joinHtml([
    html`<div class="${link ? 'card link-card' : 'card'}"><p class="card-title">`,
    html`<span class="feature-icon" aria-hidden="true">${icon}</span>`,
    link ? html`<a href="${link}">${title}</a></p>` : html`${title}</p>`,
    ...details.map((each) => html`<p>${authorsHtml(each)}</p>`),
    linkText ? html`<p class="feature-link">${linkText}</p></div>` : html`</div>`,
  ]);
}

/** Renders VitePress's `features` as a grid of cards. */
export async function featuresOf(page: FrontMatterPage): Promise<Prose | undefined> {
  if (!hasFeatures(page.data)) return undefined;
  const cards = listOf(page.data.features).map(tableOf).map(featureCard);
  return renderMarkup(page, 'features', 'card-grid features', joinHtml(cards));
}

export async function bannerOf(page: FrontMatterPage): Promise<HtmlString | undefined> {
  // Hugo's themes use a plain `banner` for the path of an image.
  const content = textOf(tableOf(page.data.banner).content);
  if (content === undefined) return undefined;
  const { html: rendered } = await renderMarkup(page, 'banner', 'banner', authorsHtml(content));
  return rendered.toString();
}
