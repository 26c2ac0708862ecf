/**
 * The integration's options. They are written out, rather than inferred from the config's schema,
 * so that the published declarations need no Zod. options-check.ts keeps the two the same.
 */
import type { Config, LibraryConfig } from '../model/config.ts';

/** Like `Partial`, but allows an explicit `undefined` under `exactOptionalPropertyTypes` too. */
type Optional<Fields> = { [Key in keyof Fields]?: Fields[Key] | undefined };

type Runner = Config['runners'][string];

/** The keys of `Config` whose values have defaults or optional fields inside them. */
interface NestedOptions {
  /** The libraries that get a reference. */
  libraries: (Pick<LibraryConfig, 'path'> & Optional<Omit<LibraryConfig, 'path'>>)[];
  /** The `api.json` files of other sites, whose symbols this site links to. */
  inventories: (string | { from: string; url?: string | undefined })[];
  /** The commands that run examples, by language. */
  runners: Record<string, Pick<Runner, 'commands'> & Optional<Omit<Runner, 'commands'>>>;
  /** The limits on one example's run. */
  run: Optional<Config['run']>;
  /** Replacements for the words of the interface, by key. */
  strings: Record<string, string | undefined>;
}

type ConfigOptions = Optional<Omit<Config, keyof NestedOptions | 'components'> & NestedOptions>;

/** The options of `langtour()`. A key of `langtour.yaml` that is given here replaces the file's. */
export interface IntegrationOptions extends ConfigOptions {
  /**
   * The folder with `langtour.yaml`, to which the config's paths are relative. The default is
   * Astro's root.
   */
  root?: string;
  /** True to fail the build on a warning. */
  strict?: boolean;
  /**
   * True to leave the home page, the 404 page, `pagefind/`, the sitemap and the build's settings to
   * the Astro project. The default is true beside Starlight.
   */
  guest?: boolean;
  /** Your own Astro components in place of the theme's. Paths are relative to Astro's root. */
  components?: Config['components'];
}
