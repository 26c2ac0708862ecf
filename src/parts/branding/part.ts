/** What every page shares: the title, the header's links, the logo and the author's styles. */
import { basename } from 'node:path';
import { REFERENCE_ROOT } from '../../api/symbols/urls.ts';
import type { SiteContext } from '../../context/site-context.ts';
import { hashedPath } from '../../hosting/hashed-path.ts';
import { PAGE_EXTENSION } from '../../model/page-extension.ts';
import type { Asset, Link, SiteMeta } from '../../model/site.ts';
import type { TextRecord } from '../../search/text-record.ts';
import { accentStylesheet } from './accent.ts';
import { bundleStylesheet } from './stylesheet.ts';

/** What the other parts contribute to every page. */
export interface BrandingInputs {
  sections: Link[];
  feeds: Link[];
  /** The pages' search records, which name the languages of their examples. */
  records: readonly TextRecord[];
}

function hashedCopy({ files, dependencies }: SiteContext, path: string): Asset | undefined {
  const file = files.find(path, dependencies);
  if (!file?.isFile) return undefined;
  return { path: hashedPath(basename(path), files.bytes(file)), copyOf: file.absolute };
}

function assetUrl({ path }: Asset): string {
  return `/${encodeURI(path)}`;
}

/** A link to a page's file, such as `/guide/intro.md`, leads to that page. */
function headerUrl({ links, base, dependencies }: SiteContext, link: string): string {
  const [path = ''] = link.split('#');
  if (!path.startsWith('/') || !PAGE_EXTENSION.test(path)) return link;
  const { href } = links.link(link, { path: '', url: '/', trusted: true, dependencies });
  return href?.startsWith(base) ? href.slice(base.length - 1) : (href ?? link);
}

/** If one of the author's tours has the reference's label, the reference is called "API". */
function distinctSections(sections: Link[], referenceLabel: string): Link[] {
  const namesakes = sections.filter(({ label }) => label === referenceLabel);
  const reference = namesakes.slice(1).findLast(({ url }) => url.startsWith(REFERENCE_ROOT));
  return sections.map((each) => (each === reference ? { ...each, label: 'API' } : each));
}

export function brandingPart(
  context: SiteContext,
  inputs: BrandingInputs,
): { meta: SiteMeta; assets: Asset[] } {
  const { config, generator, languages, libraries } = context.project;
  const images = [config.logo, config.darkLogo, config.favicon].map((path) =>
    path === undefined ? undefined : hashedCopy(context, path),
  );
  const [logo, darkLogo, favicon] = images.map((image) => image && assetUrl(image));
  const bundles = config.css.map((path) =>
    bundleStylesheet(context, path, (file) => hashedCopy(context, file)),
  );
  const stylesheets = bundles.map(({ stylesheet }) => stylesheet);
  if (config.accent) stylesheets.unshift(accentStylesheet(config.accent));
  const shownLanguages = new Set([
    ...libraries.map(({ language }) => language),
    ...inputs.records.flatMap((record) => record.languages ?? []),
  ]);

  const meta: SiteMeta = {
    title: config.title,
    description: config.description,
    base: context.base,
    site: context.site,
    lang: config.lang,
    strings: context.strings,
    headerLinks: config.headerLinks.map(({ label, link }) => ({
      label,
      url: headerUrl(context, link),
    })),
    logo,
    darkLogo,
    logoReplacesTitle: config.logoReplacesTitle,
    favicon,
    generator: generator?.id,
    sections: distinctSections(inputs.sections, context.strings.reference),
    stylesheets: stylesheets.map(assetUrl),
    feeds: inputs.feeds,
    languages: languages.all
      .filter(({ id }) => shownLanguages.has(id))
      .map(({ id, name }) => ({ id, name })),
  };
  const assets = [...stylesheets, ...bundles.flatMap((bundle) => bundle.assets)];
  const imagesByPath = new Map(images.flatMap((image) => (image ? [[image.path, image]] : [])));
  return { meta, assets: [...imagesByPath.values(), ...assets] };
}
