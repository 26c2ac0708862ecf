import { UsageError } from '../system/usage-error.ts';

/** Where a site is published. */
export interface Address {
  /** `/` or `/a/b/`. */
  base: string;
  /** The origin, if known. */
  site?: string;
}

function normalBase(base: string): string {
  const steps = base.split('/').filter(Boolean);
  if (/^[a-z]+:|[?#\\]/i.test(base) || steps.some((step) => /^(\.|%2e){1,2}$/i.test(step))) {
    throw new UsageError(
      `\`--base\` takes a path such as \`/docs/\`, not \`${base}\`. Give the site's address with \`--site\`.`,
    );
  }
  return new URL(['', ...steps, ''].join('/'), 'http://localhost').pathname;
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
