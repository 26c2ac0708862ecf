import { basename } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import { hashedPath } from '../../hosting/hashed-path.ts';
import type { Asset, Link, SiteMeta } from '../../model/site.ts';
import { accentStylesheet } from './accent.ts';
import { bundleStylesheet } from './stylesheet.ts';

/** What every page shares, and the author's logo and styles that it names. */
export function siteMeta(
  context: SiteContext,
  parts: { sections: Link[]; feeds: Link[]; languages: Set<string> },
): { meta: SiteMeta; assets: Asset[] } {
  const {
    project: { config, languages },
    base,
    site,
    strings,
    files,
    dependencies,
  } = context;
  const publish = (path: string): Asset | undefined => {
    const file = files.find(path, dependencies);
    return file?.isFile
      ? { path: hashedPath(basename(path), files.bytes(file)), copyOf: file.absolute }
      : undefined;
  };
  const urlOf = ({ path }: Asset): string => `/${encodeURI(path)}`;
  const logo = config.logo === undefined ? undefined : publish(config.logo);
  const own = config.css.map((path) => bundleStylesheet(context, path, publish));
  const stylesheets = [
    ...(config.accent ? [accentStylesheet(config.accent)] : []),
    ...own.map(({ stylesheet }) => stylesheet),
  ];
  const { title, description, lang, headerLinks } = config;
  return {
    meta: {
      title,
      description,
      base,
      site,
      lang,
      strings,
      headerLinks: headerLinks.map(({ label, link }) => ({ label, url: link })),
      logo: logo && urlOf(logo),
      sections: parts.sections,
      stylesheets: stylesheets.map(urlOf),
      feeds: parts.feeds,
      languages: languages.all
        .filter(({ id }) => parts.languages.has(id))
        .map(({ id, name }) => ({ id, name })),
    },
    assets: [...(logo ? [logo] : []), ...stylesheets, ...own.flatMap(({ assets }) => assets)],
  };
}
