// Generated from src/ by `npm run types`. Do not edit.
/**
 * The config's types as the package exports them. Programs both read and make such values, so a
 * required field stays required here, and one that is added is optional.
 */
import type { Config as CompleteConfig } from '../model/config.js';
type AddedKey = 'diagnostics' | 'languages' | 'components';
/**
 * An entry of the sidebar: the path of a page or folder below `pages`, a link, or a group. The
 * `nav` option also takes a `NavLink` or a `NavGroup`.
 */
export type NavEntry = string | {
    label: string;
    link: string;
} | {
    label: string;
    items: NavEntry[];
};
/** `langtour.yaml` with its defaults filled in. Paths are absolute or relative to the project. */
export interface Config extends Omit<CompleteConfig, AddedKey | 'nav'>, Partial<Pick<CompleteConfig, AddedKey>> {
    /** The sidebar, in place of the one that follows the folders. */
    nav?: NavEntry[];
}
export {};
