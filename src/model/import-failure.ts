/** Why an MDX page cannot have something that it imports. */
export interface ImportFailure {
  /** Says what is wrong, in words that can follow a colon. */
  reason: string;
  /** A sentence that says what to do. */
  remedy: string;
  /** The topic of the note, if it is no fault of the author's. Without one, it is a warning. */
  topic?: string;
}

/** What an MDX page can learn of the project's scripts and components, without running them. */
export interface PageImports {
  /** Returns undefined if the page can import `specifier`, and all that that imports in turn. */
  failureOf(specifier: string): ImportFailure | undefined;
  /** Returns a failure if another generator's theme may give a component to every page. */
  globalComponent(name: string): ImportFailure | undefined;
}
