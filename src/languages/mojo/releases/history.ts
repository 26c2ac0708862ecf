/** Says which releases have a standard name, and what became of one that a release lacks. */
import type { Fate, StandardHistory } from '../../../model/library.ts';
import { ABSENT, ANY_MODULE, type HistoryData, PRELUDE, RENAMED } from './history-data.ts';
import { parseRange, type ReleaseRange } from './range.ts';
import { RELEASES } from './releases.ts';
import { RENAMES, SUCCESSORS } from './renames.ts';
import { detailsOf, MODULE_ROW, type Row, type Table } from './table.ts';

/** A top-level declaration in the table. */
interface Declared {
  module: string;
  row: Row;
}

/** Captures `SIMD` in `comptime Int = SIMD[…]`. */
const ALIASED_TYPE = /\] = (\w+)|^\w+ \w+ = (\w+)/;
const CAPITAL = /[A-Z]/;

const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;
const isPresent = (state: string | undefined): boolean => state !== undefined && state !== ABSENT;
const versionAt = (release: number): string => RELEASES[release]?.version ?? '';

/** The history of the standard library, as a project with these releases and this table sees it. */
export class History implements StandardHistory {
  private readonly data: HistoryData;
  private readonly range: ReleaseRange;
  private readonly table: Table;
  private declarations?: Map<string, Declared[]>;
  private formerTypes?: Map<string, string[]>;

  constructor(data: HistoryData, range: ReleaseRange, table: Table) {
    this.data = data;
    this.range = range;
    this.table = table;
  }

  readonly accepts = (owner: readonly string[], name: string, version?: string): boolean => {
    if (owner.length > 0 && owner[0] !== 'std') return false;
    const range = (version === undefined ? undefined : parseRange(version)) ?? this.range;
    // Nothing is known of the names of a compiler that has no table.
    if (version !== undefined && range.isBetween) return true;

    const keys = this.keysOf(owner);
    // A module passes on all that it imports, which the tables list only for packages.
    if (this.table[owner.join('.')]?.[MODULE_ROW]?.kind === 'module') keys.push(ANY_MODULE);
    return keys.some((key) => [...this.statesOf(key, name, range)].some(isPresent));
  };

  readonly fateOf = (owner: readonly string[], name: string): Fate | undefined => {
    if (owner.length > 0 && owner[0] !== 'std') return undefined;
    const keys = this.keysOf(owner);
    const isMember = owner.length > 0 && !keys[0]?.startsWith('std');
    const isPlainModule = owner.length > 0 && !isMember && !own(this.data, keys[0] ?? '');
    const lists = (isPlainModule ? [ANY_MODULE] : keys).map((key) => this.statesOf(key, name));
    const presence = RELEASES.map((_, index) => lists.some((list) => isPresent(list[index])));

    const { newest } = this.range;
    const last = presence.lastIndexOf(true, newest);
    if (last < 0) {
      const first = presence.indexOf(true);
      return first < 0 ? undefined : { advice: `It came in ${versionAt(first)}.` };
    }
    const deprecatedIn = lists[0]?.slice(0, last + 1).search(/[A-Z]+$/) ?? -1;
    const changed = deprecatedIn >= 0 ? deprecatedIn : last + 1;
    const when = changed > newest ? '' : ` in ${versionAt(changed)}`;
    const fate = isMember
      ? this.fateOfMember(owner, name, when)
      : this.fateOfTopLevel(owner, name, when);
    if (fate || last === newest) return fate;
    return { advice: `It was removed in ${versionAt(last + 1)}.` };
  };

  /** Whether releases in the range accept different calls of a function or a member. */
  varies(ownerType: string | undefined, name: string): boolean {
    if (this.range.oldest === this.range.newest) return false;
    const [key = ANY_MODULE, ...former] = ownerType ? this.namesOfType(ownerType) : [];
    const states = [...this.statesOf(key, name, this.range).toLowerCase()].filter(isPresent);
    const isInFormer = (type: string): boolean =>
      [...this.statesOf(type, name, this.range)].some(isPresent);
    return new Set(states).size > 1 || former.some(isInFormer);
  }

  /** Whether every release in the range that has the name deprecates it. */
  isAlwaysDeprecated(ownerType: string | undefined, name: string): boolean {
    if (this.range.oldest === this.range.newest) return !this.range.isBetween;
    const keys = ownerType ? this.namesOfType(ownerType) : [ANY_MODULE];
    const states = keys.flatMap((key) => [...this.statesOf(key, name, this.range)]);
    return states.filter(isPresent).every((state) => CAPITAL.test(state));
  }

  private statesOf(key: string, name: string, range?: ReleaseRange): string {
    const states = own(own(this.data, key), name) ?? '';
    return range ? states.slice(range.oldest, range.newest + 1) : states;
  }

  /** Returns the keys under which the history lists the names of a module or a type. */
  private keysOf(owner: readonly string[]): string[] {
    const path = owner.join('.');
    if (path === '') return [PRELUDE];
    const name = owner.at(-1) ?? '';
    const isType = own(own(this.table, owner.slice(0, -1).join('.')), name) !== undefined;
    return isType && !this.table[path]?.[MODULE_ROW] ? this.namesOfType(name) : [path];
  }

  /** Returns a type's name, and then those of the types that it has taken the place of. */
  private namesOfType(type: string): string[] {
    if (!this.formerTypes) {
      const aliases = [...this.topLevel()].map(([name, [first]]): [string, string] => {
        const head = first?.row.kind === 'alias' ? first.row.heads?.[0] : undefined;
        const [, generic, plain] = ALIASED_TYPE.exec(detailsOf(head ?? '').text) ?? [];
        return [name, generic ?? plain ?? ''];
      });
      const pairs = [...aliases, ...RENAMES].filter(([name]) => own(this.data, name));
      const groups = [...Map.groupBy(pairs, ([, successor]) => successor)];
      this.formerTypes = new Map(groups.map(([name, list]) => [name, list.map(([old]) => old)]));
    }
    return [type, ...(this.formerTypes.get(type) ?? [])];
  }

  private topLevel(): Map<string, Declared[]> {
    if (!this.declarations) {
      const modules = Object.entries(this.table).filter(([, rows]) => rows[MODULE_ROW]);
      const all = modules.flatMap(([module, rows]) =>
        Object.entries(rows).map(([name, row]) => ({ name, module, row })),
      );
      const documented = all.filter(({ name, row }) => name !== MODULE_ROW && !row.hidden);
      this.declarations = Map.groupBy(documented, ({ name }) => name);
    }
    return this.declarations;
  }

  private newNameOf(key: string, name: string): string | undefined {
    const listed = RENAMES.get(key === ANY_MODULE ? name : `${key}.${name}`);
    return listed ?? own(this.data[RENAMED], `${key}.${name}`);
  }

  private fateOfMember(owner: readonly string[], name: string, when: string): Fate | undefined {
    const [replacement] = this.keysOf(owner).flatMap((key) => this.newNameOf(key, name) ?? []);
    const states = this.statesOf(owner.at(-1) ?? '', replacement ?? '');
    if (!replacement || !isPresent(states[this.range.newest])) return undefined;
    return { advice: `\`${name}\` was renamed \`${replacement}\`${when}.`, replacement };
  }

  private fateOfTopLevel(owner: readonly string[], name: string, when: string): Fate | undefined {
    const path = [...owner, name].join('.');
    const newPath = RENAMES.get(path);
    if (owner.length > 0 && newPath && own(this.table, newPath)) {
      return { advice: `\`${path}\` moved to \`${newPath}\`${when}.`, module: newPath.split('.') };
    }

    const newName = this.newNameOf(ANY_MODULE, name);
    const home = this.homeOf(name);
    const newHome = newName === undefined ? undefined : this.homeOf(newName);
    if (newHome && !home) {
      const fate = { advice: `\`${name}\` was renamed \`${newName}\`${when}.`, module: newHome };
      return { ...fate, replacement: newName };
    }
    if (home?.length === 0) return { advice: 'It needs no import now.', module: home };
    if (home) {
      const verb = owner.length === 0 ? `has needed an import from` : 'moved to';
      const since = owner.length === 0 ? when.replace('in', 'since') : when;
      return { advice: `\`${name}\` ${verb} \`${home.join('.')}\`${since}.`, module: home };
    }
    const successor = SUCCESSORS.get(name);
    if (!successor || !this.homeOf(successor)) return undefined;
    return { advice: `\`${successor}\` took its place${when}.` };
  }

  /** Returns the shortest module that exports the one declaration of a name. */
  private homeOf(name: string): string[] | undefined {
    const [only, second] = this.topLevel().get(name) ?? [];
    if (!only || second) return undefined;
    if (only.row.prelude) return [];
    const paths = [...(only.row.from ?? []), only.module].map((path) => path.split('.'));
    return paths.toSorted((a, b) => a.length - b.length)[0];
  }
}
