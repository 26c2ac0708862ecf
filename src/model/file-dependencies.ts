/**
 * The paths that a stage looked at, each with its state at that time. A path that did not exist is
 * listed too. The stage's cached result is valid while every state stays the same.
 */
export type FileDependencies = Map<string, string>;
