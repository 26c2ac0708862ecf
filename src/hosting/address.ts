import { UsageError } from '../system/usage-error.ts';

/** Where a site is published. */
export interface Address {
  /** `/` or `/a/b/`. */
  base: string;
  /** The origin, if known. */
  site?: string;
}

const MORE_THAN_A_PATH = /^[a-z]+:|[?#\\]/i;
const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;

/** Percent-encodes the base, and gives it one slash at each end. */
function normalBase(base: string): string {
  const segments = base.split('/').filter(Boolean);
  if (MORE_THAN_A_PATH.test(base) || segments.some((segment) => DOT_SEGMENT.test(segment))) {
    const cause = `\`--base\` takes a path such as \`/docs/\`, not \`${base}\`.`;
    throw new UsageError(`${cause} Give the site's address with \`--site\`.`);
  }
  return new URL(['', ...segments, ''].join('/'), 'http://localhost').pathname;
}

/** A path in `site` serves as the base, unless that is given too. */
export function addressOf({ base, site }: Partial<Address>): Address {
  if (site === undefined) return { base: normalBase(base ?? '/') };
  const url = URL.parse(site);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError(
      `\`--site\` takes a URL such as \`https://example.org\`, not \`${site}\`.`,
    );
  }
  return { base: normalBase(base ?? url.pathname), site: url.origin };
}
