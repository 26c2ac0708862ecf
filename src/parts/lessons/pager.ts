/** Applies a page's own choice of the previous or the next page. */
import { PAGE_EXTENSION } from '../../model/page-extension.ts';
import type { Link } from '../../model/site.ts';
import { labelOf, type Page } from '../../pages/page.ts';
import type { PagePlan } from '../../pages/plan.ts';
import type { PagerSetting } from './page-settings.ts';

const NUMBER_PREFIX = /(?<=^|\/)\d+[-_.]+/g;
const FILE_NAME = /[^/]*$/;

/** Docusaurus's id is the path without number prefixes, in which `id` replaces the file's name. */
function hasId({ path, formerName }: Page, id: string): boolean {
  const stem = path.replace(PAGE_EXTENSION, '').replace(NUMBER_PREFIX, '');
  return id === (formerName ? stem.replace(FILE_NAME, () => formerName) : stem);
}

/** `usual` is the link that the order of the pages gives. */
export function pagerLink(
  { pages }: PagePlan,
  usual: Link | undefined,
  setting: PagerSetting | false | undefined,
): Link | undefined {
  if (!setting) return setting === false ? undefined : usual;

  const { id } = setting;
  const target = pages.find((page) => (id ? hasId(page, id) : page.url === setting.url));
  const url = setting.url ?? target?.url ?? usual?.url;
  const label = setting.label ?? (target && labelOf(target)) ?? setting.url ?? usual?.label;
  return url !== undefined && label !== undefined ? { label, url } : undefined;
}
