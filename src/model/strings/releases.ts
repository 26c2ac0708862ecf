/** The text around release notes. */
export const RELEASE_STRINGS = {
  releases: 'Releases',
  releasesOf: 'Releases of {name}',
  allReleases: 'All releases on one page',
  releaseFeed: 'Atom feed',
  releaseLatest: 'Latest',
  releaseUnreleased: 'Not yet released',
  releaseChanges: 'API changes',
  releaseCompare: 'Source changes',
};
