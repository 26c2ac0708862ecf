import { posix } from 'node:path';
import type { SiteContext } from '../../context/site-context.ts';
import { hashedPath } from '../../hosting/hashed-path.ts';
import type { Asset } from '../../model/site.ts';
import { decode } from '../../system/encoding.ts';
import { UsageError } from '../../system/usage-error.ts';

/** A `url()` that is neither absolute nor a fragment. */
const RELATIVE_URL = /url\(\s*(["']?)(?![a-z][a-z\d+.-]*:|[/#])([^"'()?#\n]+)([^"'()\n]*)\1\s*\)/gi;

/**
 * An author's stylesheet under a hashed name. The fonts and images that it names are published
 * beside it, through `publish`.
 */
export function bundleStylesheet(
  { files, dependencies }: SiteContext,
  path: string,
  publish: (path: string) => Asset | undefined,
): { stylesheet: Asset; assets: Asset[] } {
  const file = files.find(path, dependencies);
  const decoded = decode(file ? files.bytes(file) : Buffer.alloc(0));
  if ('failure' in decoded) {
    const { line, column } = decoded.position;
    throw new UsageError(`${path}:${line}:${column} ${decoded.failure}`);
  }
  const assets: Asset[] = [];
  const text = decoded.text.replace(RELATIVE_URL, (whole, _quote, target: string, rest: string) => {
    const asset = publish(posix.join(posix.dirname(path), target.trim()));
    if (!asset) return whole;
    assets.push(asset);
    return `url("${encodeURI(posix.basename(asset.path))}${rest}")`;
  });
  return { stylesheet: { path: hashedPath(posix.basename(path), text), text }, assets };
}
