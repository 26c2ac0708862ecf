import { canonicalVersion } from './version.ts';

export interface ReleaseLink {
  name: string;
  version?: string;
  /** Other numbers for it, from its file's name and front matter. */
  otherVersions?: string[];
  date?: string;
  /** Without the base. */
  url: string;
  /** The key of the library whose own notes it belongs to. Absent for the project's. */
  library?: string;
}

/** Mojo's 24.6 is also called 0.24.6. */
const withoutZero = (version: string | undefined): string | undefined =>
  version?.replace(/^0\.(?=[23]\d\.)/, '');

/** The release that a version's name means: `24.6` finds `v24.6`, `24.6.0` and `v0.24.6`. `releases` is newest first. */
export function findRelease<Link extends ReleaseLink>(
  releases: readonly Link[],
  versionName: string,
  library?: string,
): Link | undefined {
  const own = releases.filter((release) => release.library === library);
  const candidates =
    own.length > 0 ? own : releases.filter((release) => release.library === undefined);
  const wanted = canonicalVersion(versionName);
  const numbers = ({ version, otherVersions = [] }: Link): (string | undefined)[] =>
    version ? [version, ...otherVersions].map(canonicalVersion) : [];
  return (
    candidates.find(({ name }) => name.toLowerCase() === versionName.toLowerCase()) ??
    candidates.findLast((release) => numbers(release).includes(wanted)) ??
    candidates.findLast((release) =>
      numbers(release).map(withoutZero).includes(withoutZero(wanted)),
    )
  );
}
