/** The text around code examples. */
export const EXAMPLE_STRINGS = {
  output: 'Output',
  skipExample: 'Skip this example',
  markMutate: 'mutated',
  markConsume: 'consumed',
  markInitialize: 'initialized',
  ranWith: 'Ran with {compiler}',
  failsWith: 'Fails as intended with {compiler}',
  wrongOnPurpose: 'Wrong on purpose',
  openInExplorer: 'Open in Compiler Explorer',
  diagram: 'Diagram',
  diagramSource: 'Source of the diagram',
  entryModule: 'entry module',
  exampleGraph: 'The modules of this example and what they import',
};
