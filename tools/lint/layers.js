/**
 * Every folder of the product, lowest first. A file may import from its own folder and from those
 * listed before it. A subfolder comes before its parent. docs/architecture.md gives their jobs.
 */
export const LAYERS = [
  // Understand code. These are pure: no Node.js, Astro or Shiki.
  'src/model/strings',
  'src/model',
  'src/languages/dale/forms',
  'src/languages/dale/translate',
  'src/languages/dale',
  'src/languages/hylo/lexer',
  'src/languages/hylo/doc-comments',
  'src/languages/hylo/parser',
  'src/languages/hylo',
  'src/languages/mojo/releases',
  'src/languages/mojo',
  'src/languages',
  'src/resolve/graph',
  'src/resolve/core',
  'src/resolve/catalog',
  'src/resolve/checks',
  'src/resolve/examples',
  'src/resolve/references',
  'src/resolve',

  // Read the project.
  'src/system',
  'src/cache',
  'src/hosting',
  'src/generators/script',
  'src/generators',
  'src/project/validation',
  'src/project',

  // Turn one kind of input into data or HTML.
  'src/markdown/tree',
  'src/markdown/dialects',
  'src/markdown/components',
  'src/markdown/html',
  'src/markdown/mdx',
  'src/markdown/parse',
  'src/markdown',
  'src/includes',
  'src/diagrams',
  'src/highlight',
  'src/graphs',
  'src/api/symbols',
  'src/api/diff',
  'src/pages',
  'src/examples',
  'src/search',
  'src/links',

  // Make the site.
  'src/context',
  'src/prose',
  'src/parts/lessons',
  'src/parts/releases/changelog',
  'src/parts/releases',
  'src/parts/reference/pages',
  'src/parts/reference/history',
  'src/parts/reference',
  'src/parts/branding',
  'src/pipeline',

  // Use the site.
  'src/fix',
  'src/run',
  'src/theme',
  'src/output',
  'src/report',
  'src/serve',
  'src/integration',
  'src/cli',
  'src',

  // The theme's own files, which Astro compiles.
  'site/images',
  'site/styles',
  'site/scripts/platform',
  'site/scripts/search',
  'site/scripts',
  'site/markup',
  'site/components/reference',
  'site/components',
  'site/layouts',
  'site/routes',
];
