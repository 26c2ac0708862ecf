import { parse as parseColor } from 'culori';
import { z } from 'zod';
import type { NavEntry } from '../model/config.ts';
import { DEFAULT_STRINGS } from '../model/strings.ts';

function isColor(value: string): boolean {
  return parseColor(value.trim().toLowerCase()) !== undefined;
}

const text = z.string().min(1, 'must not be empty');
/** A file or folder, which may be written with the separator of Windows. */
const path = text.overwrite((value) => value.replaceAll('\\', '/'));
/** A single value stands for a list of one. */
const listOf = <Item extends z.ZodType>(item: Item): z.ZodPreprocess<z.ZodArray<Item>> =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
const address = text.refine(
  (value) => /^(https?:|mailto:)/i.test(value) || !/^[^/?#]*:/.test(value),
  'must be a path or an http(s) URL',
);
const template = address.refine((value) => value.includes('{file}'), 'must contain `{file}`');
const link = z.strictObject({ label: text, link: address });

const navEntry: z.ZodType<NavEntry, NavEntry> = z.lazy(() =>
  z.union([text, z.strictObject({ label: text, items: z.array(navEntry) }), link], {
    error: 'must be a page, `{ label, items }` or `{ label, link }`',
  }),
);

const version = z.union(
  [z.strictObject({ name: text, ref: text }), z.strictObject({ name: text, path })],
  {
    error: 'must have a `name`, and either a git `ref` or a `path`',
  },
);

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

export const configSchema = z.strictObject({
  title: text.optional(),
  description: text.optional(),
  pages: path.optional(),
  libraries: listOf(
    z.preprocess((value) => (typeof value === 'string' ? { path: value } : value), library),
  ).optional(),
  language: text.optional(),
  exclude: listOf(text).optional(),
  nav: z.array(navEntry).optional(),
  links: z.record(z.string(), address).optional(),
  ...history,
  source: template.optional(),
  inventories: listOf(
    z.union([text, z.strictObject({ from: text, url: address.optional() })], {
      error: 'must be a file, a URL or `{ from, url }`',
    }),
  ).optional(),
  adapters: listOf(path).optional(),
  runners: z
    .record(
      z.string(),
      z.strictObject({
        commands: z.array(command).min(1),
        version: command.optional(),
        name: text.optional(),
        extension: text.optional(),
      }),
    )
    .optional(),
  run: z
    .strictObject({
      seconds: z.number().positive().optional(),
      outputBytes: z.int().positive().optional(),
    })
    .optional(),
  redirects: z.record(z.string(), address).optional(),
  logo: path.optional(),
  accent: z.string().refine(isColor).optional(),
  headerLinks: z.array(link).optional(),
  edit: template.optional(),
  css: listOf(path).optional(),
  lang: z
    .string()
    .regex(/^[a-z]{2,3}(-[a-z\d]{1,8})*$/i, 'must be a language tag, such as `en` or `pt-BR`')
    .optional(),
  strings: z
    .strictObject(
      Object.fromEntries(Object.keys(DEFAULT_STRINGS).map((key) => [key, z.string().optional()])),
    )
    .optional(),
});

/** What `langtour.yaml` may hold. Every key is optional. */
export type Options = z.output<typeof configSchema>;

/** The keys that the schema knows at a path. Of alternatives, it gives those of all. */
export function keysAt(
  place: readonly PropertyKey[],
  schema: z.core.$ZodType = configSchema,
): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodLazy) {
    return keysAt(place, schema.unwrap());
  }
  if (schema instanceof z.ZodPipe) return keysAt(place, schema.out);
  if (schema instanceof z.ZodUnion) {
    return [...new Set(schema.options.flatMap((option) => keysAt(place, option)))];
  }
  const [first, ...rest] = place;
  if (first === undefined) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  if (schema instanceof z.ZodArray) return keysAt(rest, schema.element);
  if (schema instanceof z.ZodRecord) return keysAt(rest, schema.valueType);
  return schema instanceof z.ZodObject && Object.hasOwn(schema.shape, first)
    ? keysAt(rest, schema.shape[String(first)])
    : [];
}
