declare module 'virtual:langtour/scripts' {
  type Slot = import('../../src/model/document.ts').Slot;
  /** Runs the script of each MDX page that has one, by the page's path in the project. */
  export const scripts: ReadonlyMap<string, () => Promise<readonly Slot[]>>;
  /** Returns the `Astro.locals` that components written for Starlight may expect. */
  export function localsOf(props: import('../../src/model/site.ts').PageProps): object;
}

declare module 'virtual:langtour/components/*' {
  /** The theme's component of that name, or the project's replacement for it. */
  const Component: (props: import('../../src/model/site.ts').PageProps) => unknown;
  export default Component;
}
