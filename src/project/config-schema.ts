/** The schema of `langtour.yaml`, and of the integration's options. */
import type * as Culori from 'culori';
import { z } from 'zod';
import type { Config, NavEntry } from '../model/config.ts';
import { SEVERITIES } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import { DEFAULT_STRINGS } from '../model/strings.ts';
import { lazy } from '../system/lazy-require.ts';
import { parseRepository } from './repository.ts';

/** The keys and list indexes that lead to a value, such as `['libraries', 0, 'path']`. */
export type KeyPath = readonly PropertyKey[];

const ALLOWED_SCHEME = /^(https?:|mailto:)/i;
const ANY_SCHEME = /^[^/?#]*:/;
const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i;

const culori = lazy<typeof Culori>('culori');

function isColor(value: string): boolean {
  return culori().parse(value.trim().toLowerCase()) !== undefined;
}

const text = z.string().min(1, 'must not be empty');
/** A file or folder, which may be written with the separator of Windows. */
const path = text.overwrite((value) => value.replaceAll('\\', '/'));
/** A list, which may be written as a single value if it has one item. */
const listOf = <Item extends z.ZodType>(item: Item): z.ZodPreprocess<z.ZodArray<Item>> =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
const address = text.refine(
  (value) => ALLOWED_SCHEME.test(value) || !ANY_SCHEME.test(value),
  'must be a path or an http(s) URL',
);
const template = address.refine((value) => value.includes('{file}'), 'must contain `{file}`');
const link = z.strictObject({ label: text, link: address });

const NAV_ENTRY_FORMS = 'must be a page, or a `label` with a `link`, `page`, `folder` or `items`';

const navEntry: z.ZodType<NavEntry, NavEntry> = z.lazy(() => {
  const group = z
    .strictObject({
      label: text.optional(),
      page: path.optional(),
      folder: path.optional(),
      items: z.array(navEntry).optional(),
      collapsed: z.boolean().optional(),
      tour: z.boolean().optional(),
    })
    .refine(({ page, folder, items }) => (page ?? folder ?? items) !== undefined, NAV_ENTRY_FORMS);
  return z.union([text, group, link.partial({ label: true })], { error: NAV_ENTRY_FORMS });
});

const REPOSITORY_FORMS =
  'must be an address such as `https://example.org/ada/geometry`, or `false`';
const repository = z
  .union([text, z.literal(false)], { error: REPOSITORY_FORMS })
  .refine((value) => value === false || parseRepository(value) !== undefined, REPOSITORY_FORMS);

const generatorFields: z.ZodType<Generator, Generator> = z.strictObject({
  id: z.enum([
    'starlight',
    'docusaurus',
    'mdbook',
    'vitepress',
    'mkdocs',
    'hugo',
    'gitbook',
    'jekyll',
  ]),
  name: text,
  folder: path,
  base: z.string().optional(),
  url: z.string().optional(),
  routeBase: z.string().optional(),
  htmlUrls: z.boolean().optional(),
  pageSuffix: z.string().optional(),
  summary: path.optional(),
  hiddenLines: z.record(z.string(), z.string()).optional(),
  includeFolders: z.array(z.string()).optional(),
  extensions: z.array(z.string()).optional(),
  generated: z.array(z.string()).optional(),
} satisfies Record<keyof Generator, z.ZodType>);
const generator = z.union([generatorFields, z.literal(false)], {
  error: 'must be `false`, or have the `id`, `name` and `folder` that `langtour init` writes',
});

const version = z.union(
  [z.strictObject({ name: text, ref: text }), z.strictObject({ name: text, path })],
  {
    error: 'must have a `name`, and either a git `ref` or a `path`',
  },
);

/** The keys that both the project and a library may have. */
const history = {
  releases: path.optional(),
  version: text.optional(),
  versions: z
    .array(version)
    .refine(
      (versions) => new Set(versions.map(({ name }) => name)).size === versions.length,
      'must have distinct names',
    )
    .optional(),
};

const library = z.strictObject({
  path,
  language: text.optional(),
  name: text.optional(),
  standard: z.boolean().optional(),
  source: template.optional(),
  ...history,
});

const command = z
  .array(z.string(), { error: 'must be a list of arguments, such as `[python3, "{entry}"]`' })
  .min(1);

/** A library may be written as its path alone. */
const libraryOrPath = z.preprocess(
  (value) => (typeof value === 'string' ? { path: value } : value),
  library,
);

const inventory = z.union([text, z.strictObject({ from: text, url: address.optional() })], {
  error: 'must be a file, a URL or `{ from, url }`',
});

const runner = z.strictObject({
  commands: z.array(command).min(1),
  version: command.optional(),
  name: text.optional(),
  extension: text.optional(),
});

const runLimits = z.strictObject({
  seconds: z.number().positive().optional(),
  outputBytes: z.int().positive().optional(),
});

const strings = z.strictObject(
  Object.fromEntries(Object.keys(DEFAULT_STRINGS).map((key) => [key, z.string().optional()])),
);

const severity = z.enum(['off', 'note', 'warning'], {
  error: 'must be `off`, `note` or `warning`',
});
const severities = z.strictObject(
  Object.fromEntries(Object.keys(SEVERITIES).map((code) => [code, severity.optional()])),
) as z.ZodType<Config['diagnostics'], Config['diagnostics']>;

const components = z.strictObject({
  Head: path.optional(),
  Header: path.optional(),
  Sidebar: path.optional(),
  Hero: path.optional(),
  Footer: path.optional(),
});

export const configSchema = z.strictObject({
  title: text.optional(),
  description: text.optional(),
  pages: path.optional(),
  home: path.optional(),
  generator: generator.optional(),
  libraries: listOf(libraryOrPath).optional(),
  language: text.optional(),
  exclude: listOf(text).optional(),
  nav: z.array(navEntry).optional(),
  links: z.record(z.string(), address).optional(),
  ...history,
  source: template.optional(),
  repository: repository.optional(),
  static: path.optional(),
  diagnostics: severities.optional(),
  languages: z.record(z.string(), z.strictObject({ version: text })).optional(),
  inventories: listOf(inventory).optional(),
  adapters: listOf(path).optional(),
  runners: z.record(z.string(), runner).optional(),
  run: runLimits.optional(),
  redirects: z.record(z.string(), address).optional(),
  logo: path.optional(),
  darkLogo: path.optional(),
  logoReplacesTitle: z.boolean().optional(),
  favicon: path.optional(),
  accent: z.string().refine(isColor).optional(),
  headerLinks: z.array(link).optional(),
  edit: template.optional(),
  css: listOf(path).optional(),
  components: components.optional(),
  lang: z
    .string()
    .regex(LANGUAGE_TAG, 'must be a language tag, such as `en` or `pt-BR`')
    .optional(),
  strings: strings.optional(),
});

/** What `langtour.yaml` may hold. Every key is optional. */
export type Options = z.output<typeof configSchema>;

/** Returns the keys that the schema allows at a path. A union has those of all its members. */
export function keysAt(keyPath: KeyPath, schema: z.core.$ZodType = configSchema): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodLazy) {
    return keysAt(keyPath, schema.unwrap());
  }
  if (schema instanceof z.ZodPipe) return keysAt(keyPath, schema.out);
  if (schema instanceof z.ZodUnion) {
    return [...new Set(schema.options.flatMap((option) => keysAt(keyPath, option)))];
  }

  const [first, ...rest] = keyPath;
  if (first === undefined) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  if (schema instanceof z.ZodArray) return keysAt(rest, schema.element);
  if (schema instanceof z.ZodRecord) return keysAt(rest, schema.valueType);
  if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, first)) {
    return keysAt(rest, schema.shape[String(first)]);
  }
  return [];
}
