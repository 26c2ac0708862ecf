import { canonicalVersion } from './version.ts';

export interface ReleaseLink {
  name: string;
  version?: string;
  /** Other version numbers for it, from its file's name and front matter. */
  otherVersions?: string[];
  date?: string;
  /** From the site's root, without the base. */
  url: string;
  /** The key of the library whose own notes it belongs to. The project's notes have none. */
  library?: string;
}

/**
 * Finds the release that a version's name means: `24.6` finds `v24.6`, `24.6.0` and `v0.24.6`.
 * `releases` is newest first. A library without notes of its own uses the project's.
 */
export function findRelease<Link extends ReleaseLink>(
  releases: readonly Link[],
  versionName: string,
  library?: string,
): Link | undefined {
  const own = releases.filter((release) => release.library === library);
  const candidates =
    own.length > 0 ? own : releases.filter((release) => release.library === undefined);

  const sameName = candidates.find(({ name }) => name.toLowerCase() === versionName.toLowerCase());
  if (sameName) return sameName;

  // Of several releases with one number, such as `v0.4.0` and `v0.4.0 for Mac`, the oldest wins.
  const version = canonicalVersion(versionName);
  const sameVersion = candidates.findLast((release) => versionsOf(release).includes(version));
  if (sameVersion) return sameVersion;

  const shortVersion = withoutZeroMajor(version);
  return candidates.findLast((release) =>
    versionsOf(release).map(withoutZeroMajor).includes(shortVersion),
  );
}

function versionsOf({ version, otherVersions = [] }: ReleaseLink): (string | undefined)[] {
  return version ? [version, ...otherVersions].map(canonicalVersion) : [];
}

/** Turns `0.24.6` into `24.6`. Mojo's releases of those years go by both numbers. */
function withoutZeroMajor(version: string | undefined): string | undefined {
  return version?.replace(/^0\.(?=[23]\d\.)/, '');
}
