/** Reads which version of Mojo a project asks for, from its manifest and its lock file. */
import { parse as parseToml } from 'smol-toml';
import type { PinnedVersion } from '../../../model/library.ts';
import { parseRange, type ReleaseRange } from './range.ts';

type Read = (file: string) => string | undefined;

/** The packages that bring a compiler. Of those that a file names, the first decides. */
const PACKAGES = ['mojo', 'mojo-compiler', 'modular', 'max'];
const MANIFESTS = ['pixi.toml', 'mojoproject.toml', 'pyproject.toml'];
const LOCK_FILES = ['pixi.lock', 'magic.lock', 'uv.lock'];
const MAX_DEPTH = 6;
const DEPENDENCY_KEY = /dependenc/;
/** Captures the name and the versions in a requirement such as `mojo[extra] >=1.0 ; marker`. */
const REQUIREMENT = /^([\w-]+)\s*(?:\[[^\]]*\]\s*)?\(?([^;@)]*)/;
/** Captures the name and the version in the URL of a conda package or a wheel. */
const ARCHIVE = /\/(mojo|mojo[-_]compiler|modular|max)-(\d[\w.]{0,40})-/g;
/** Captures the name and the version of a package in `uv.lock`. */
const LOCKED_PACKAGE = /^name = "([\w-]+)"\r?\nversion = "([\w.]+)"/gm;

/** A lock file says which of the manifest's range is in use, unless the two disagree. */
export function findPin(read: Read): PinnedVersion | undefined {
  const manifest = firstPin(MANIFESTS, read, requirementsIn);
  const lock = firstPin(LOCK_FILES, read, lockedIn);
  if (!manifest || !lock) return (manifest ?? lock)?.pin;
  const isInRange =
    lock.range.oldest <= manifest.range.newest && lock.range.newest >= manifest.range.oldest;
  const isExact = manifest.range.oldest === manifest.range.newest;
  const isAsExact = lock.range.oldest === lock.range.newest;
  return isInRange && !(isExact && isAsExact) ? lock.pin : manifest.pin;
}

function firstPin(
  files: readonly string[],
  read: Read,
  packagesIn: (text: string) => [name: string, version: string][],
): { pin: PinnedVersion; range: ReleaseRange } | undefined {
  for (const file of files) {
    const packages = packagesIn(read(file) ?? '');
    for (const wanted of PACKAGES) {
      const versions = packages.filter(([name]) => name === wanted).map(([, version]) => version);
      // Each environment of a project may have its own.
      const version = [...new Set(versions)].join('|');
      const range = parseRange(version);
      const isBounded = range && (!range.startsEarlier || /[<=]|^\d/.test(version));
      if (range && isBounded) return { pin: { version, file }, range };
    }
  }
  return undefined;
}

function requirementsIn(manifest: string): [string, string][] {
  if (!PACKAGES.some((name) => manifest.includes(name))) return [];
  try {
    return requirementsUnder(parseToml(manifest), false, 0);
  } catch {
    // The package manager reports its own manifest's faults.
    return [];
  }
}

/** Collects from every table and list below a key such as `dependencies` or `dependency-groups`. */
function requirementsUnder(value: unknown, inside: boolean, depth: number): [string, string][] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) {
    const lines = inside ? value.filter((line) => typeof line === 'string') : [];
    return lines.map((line) => {
      const [, name = '', version = ''] = REQUIREMENT.exec(line.trim()) ?? [];
      return [normalized(name), version.trim() || '*'];
    });
  }
  return Object.entries(value).flatMap(([key, child]: [string, unknown]): [string, string][] => {
    const version = typeof child === 'string' ? child : Object(child).version;
    if (inside && typeof version === 'string') return [[normalized(key), version.trim()]];
    return requirementsUnder(child, inside || DEPENDENCY_KEY.test(key), depth + 1);
  });
}

function lockedIn(lockFile: string): [string, string][] {
  const matches = [...lockFile.matchAll(LOCKED_PACKAGE), ...lockFile.matchAll(ARCHIVE)];
  return matches.map(([, name = '', version = '']) => [normalized(name), version]);
}

function normalized(packageName: string): string {
  return packageName.toLowerCase().replaceAll('_', '-');
}
