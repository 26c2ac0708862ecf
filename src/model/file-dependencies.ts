/**
 * The paths that a stage looked at, each with its state at that time. A path that did not exist is
 * listed too, and so is each question put to git, with its answer. The stage's cached result is
 * valid while every state stays the same.
 */
export type FileDependencies = Map<string, string>;

/** What starts a key that is a question and not a path. No path holds this character. */
export const QUESTION_MARK = '\0';
