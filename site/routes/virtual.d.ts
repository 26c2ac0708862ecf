declare module 'virtual:langtour/scripts' {
  /** The slots of each MDX page that has a script, by the page's path in the project. */
  export const scripts: ReadonlyMap<string, readonly import('../../src/model/document.ts').Slot[]>;
}

declare module 'virtual:langtour/components/*' {
  /** The theme's component of that name, or the project's replacement for it. */
  const Component: (props: import('../../src/model/site.ts').PageProps) => unknown;
  export default Component;
}
