import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layerOrder } from './tools/lint/layer-order.js';

const PLATFORM = {
  regex: '^(node:.*|fs(/.*)?|astro(/.*)?|astro:.*|@astrojs/.*|shiki(/.*)?|@shikijs/.*)$',
  message: 'The model, the languages and the resolver are pure: no Astro, Shiki or Node.js.',
};
const LANGUAGES = { regex: '/languages/', message: 'The resolver knows no language by name.' };
const OUTSIDE_THEME_KEY = {
  regex: '/src/(?!(model|search|hosting|theme)/)',
  allowTypeImports: true,
  message: "The compiled theme's cache key covers only these folders: see THEME_SOURCES.",
};
const UNTAGGED_HTML = {
  selector: String.raw`:not(TaggedTemplateExpression) > TemplateLiteral > TemplateElement[value.raw=/<\u002F[a-z]|<[a-z]+ [a-z-]+="/]`,
  message: 'Make HTML with the `html` tag of src/model/html.ts, which escapes text.',
};
const UNCHECKED_SET_HTML = {
  selector:
    "JSXAttribute[name.namespace.name='set'][name.name.name='html']:not([value.expression.callee.name='raw'])",
  message: 'Pass the value through `raw` of site/markup/raw.ts, which accepts only HTML.',
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['**/dist/', '**/.astro/', '**/.langtour/', '**/.cache/', 'coverage/', 'types/'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    ignores: ['test/compatibility/stored/**'],
    plugins: { 'import-sort': importSort },
    rules: {
      curly: ['error', 'multi-line'],
      'import-sort/imports': ['error', { groups: [['^\\u0000', '^node:', '^[^.]', '^\\.']] }],
    },
  },
  {
    files: ['{src,site,tools}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // A statement does one thing.
      'no-cond-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
    },
  },
  {
    files: ['{src,site}/**'],
    // The highlighter's inner loop writes its own tags, and browser scripts do not load the tag.
    ignores: ['src/highlight/html.ts', 'site/scripts/**'],
    rules: { 'no-restricted-syntax': ['error', UNTAGGED_HTML, UNCHECKED_SET_HTML] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{src,site}/**'],
    plugins: { langtour: { rules: { 'layer-order': layerOrder } } },
    rules: { 'langtour/layer-order': 'error' },
  },
  forbid(['src/{model,languages}/**'], PLATFORM),
  forbid(['src/resolve/**'], PLATFORM, LANGUAGES),
  forbid(['site/**'], OUTSIDE_THEME_KEY),
);
