import type { SiteMeta } from '../model/site.ts';
import { withBase } from '../model/url.ts';

/** A URL as others should cite it: with the base, and with the origin when that is known. */
export function publicUrl({ base, site }: Pick<SiteMeta, 'base' | 'site'>, url: string): string {
  return site ? new URL(withBase(base, url), site).href : withBase(base, url);
}
