/** Stands in for `astro:content`. The author's own config says what the collections are. */
import { z } from 'astro/zod';
import { entriesOf, type FileLoader, glob, type RawEntry } from './loaders.ts';

export { z };

interface Collection {
  loader?: FileLoader | (() => unknown) | object;
  schema?: z.ZodType | ((helpers: { image(): z.ZodType }) => z.ZodType);
}

interface Entry extends RawEntry {
  collection: string;
}

interface Reference {
  collection: string;
  id?: string;
  slug?: string;
}

interface Collections {
  getCollection(name: string, filter?: (entry: Entry) => unknown): Promise<Entry[]>;
  getEntry(target: string | Reference, id?: string): Promise<Entry | undefined>;
  getEntries(targets: Reference[]): Promise<(Entry | undefined)[]>;
}

const ENTRY_FILES = '**/[^_]*.{md,mdx,mdoc,json,yaml,yml}';

export function defineCollection(collection: Collection): Collection {
  return collection;
}

export function reference(collection: string): z.ZodType {
  return z.any().transform((id) => (typeof id === 'object' ? id : { collection, id: String(id) }));
}

export function render(): never {
  throw new Error("langtour gives the data of a collection's entries, but cannot `render` them");
}

/** The image's file is not published, so only a component that shows it fails. */
function image(): z.ZodType {
  return z.string().transform((path) => ({
    get src(): never {
      throw new Error(`langtour does not publish \`${path}\`, an image of a collection`);
    },
  }));
}

async function rawEntries(root: string, name: string, { loader }: Collection): Promise<RawEntry[]> {
  // Before Astro 5, a collection was the folder of its name.
  if (!loader) return glob({ pattern: ENTRY_FILES, base: `src/content/${name}` }).readEntries(root);
  if (typeof loader === 'function') return entriesOf(await loader());
  if ('readEntries' in loader) return loader.readEntries(root);
  throw new Error(
    `the collection \`${name}\` has a loader of its own, which langtour does not run`,
  );
}

async function readCollection(root: string, name: string, config: Collection): Promise<Entry[]> {
  const schema = typeof config.schema === 'function' ? config.schema({ image }) : config.schema;
  const entries: Entry[] = [];
  for (const entry of await rawEntries(root, name, config)) {
    const result = await schema?.safeParseAsync(entry.data);
    const [issue] = result?.error?.issues ?? [];
    if (issue) {
      const key = issue.path.join('.');
      throw new Error(`\`${key}\` of \`${entry.id}\` in \`${name}\` is wrong (${issue.message})`);
    }
    entries.push({
      ...entry,
      collection: name,
      data: (result?.data ?? entry.data) as Entry['data'],
    });
  }
  return entries;
}

/**
 * `root` is the folder of the Astro project. The files are read on each call, since `dev` keeps a
 * compiled theme while they change.
 */
export function openCollections(
  root: string,
  loadConfig: () => Promise<{ collections?: Record<string, Collection> }>,
): Collections {
  async function getCollection(name: string, filter?: (entry: Entry) => unknown): Promise<Entry[]> {
    const config = (await loadConfig()).collections?.[name];
    if (!config) throw new Error(`\`src/content.config.ts\` defines no collection \`${name}\``);
    const entries = await readCollection(root, name, config);
    return entries.filter(filter ?? Boolean);
  }

  async function getEntry(target: string | Reference, id?: string): Promise<Entry | undefined> {
    const wanted: Reference = typeof target === 'string' ? { collection: target, id } : target;
    const entries = await getCollection(wanted.collection);
    return entries.find((entry) => entry.id === (wanted.id ?? wanted.slug));
  }

  return {
    getCollection,
    getEntry,
    getEntries: (targets) => Promise.all(targets.map((target) => getEntry(target))),
  };
}
