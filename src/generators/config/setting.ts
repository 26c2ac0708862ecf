/** Reads a config's values. Asking for one that only running code could give makes a note. */
import type { Config } from '../../model/config.ts';
import type { Note, Notes } from './notes.ts';
import { type Place, scalar, type Value } from './value.ts';

/** Constants and aliases can make a value endless, or exponential in the size of its text. */
const MAX_DEPTH = 64;
const MAX_VISITS = 200_000;

/** What the settings of one config share. */
interface Reading {
  notes: Notes;
  visits: number;
}

interface Position {
  /** The nearest key above the value, for messages. */
  name: string;
  /** The place of its key, or its own in a list. */
  place: Place;
  depth: number;
  /** The key of `langtour.yaml` that it is read for. */
  target?: keyof Config;
}

/** One value of a config, which may be absent. No method fails on a value of the wrong type. */
export class Setting {
  readonly value: Value;
  readonly #position: Position;
  readonly #reading: Reading;

  private constructor(value: Value, position: Position, reading: Reading) {
    this.value = value;
    this.#position = position;
    this.#reading = reading;
  }

  static of(value: Value, notes: Notes): Setting {
    return new Setting(value, { name: '', place: value.place, depth: 0 }, { notes, visits: 0 });
  }

  get name(): string {
    return this.#position.name;
  }

  /** Whether it is present, and neither false nor empty. */
  get isSet(): boolean {
    const { value } = this;
    if (value.kind === 'scalar') return Boolean(value.value);
    if (value.kind === 'list') return value.items.length > 0;
    return value.kind !== 'table' || value.entries.size > 0;
  }

  get isAbsent(): boolean {
    return this.value.kind === 'scalar' && this.value.value === undefined;
  }

  get isTable(): boolean {
    return this.value.kind === 'table';
  }

  get isList(): boolean {
    return this.value.kind === 'list';
  }

  /** Returns the same setting, whose notes name a key of `langtour.yaml` as their remedy. */
  for(target: keyof Config): Setting {
    return new Setting(this.value, { ...this.#position, target }, this.#reading);
  }

  /** Returns another value in this one's position, such as the result of calling it. */
  with(value: Value): Setting {
    return new Setting(value, this.#position, this.#reading);
  }

  /** Returns this setting if it is present, and otherwise `fallback`. */
  or(fallback: Setting): Setting {
    return this.isAbsent ? fallback : this;
  }

  /** Follows keys through nested tables. */
  get(...keys: string[]): Setting {
    return keys.reduce<Setting>((parent, key) => parent.#member(key), this);
  }

  /** Returns a string, or a number as text, unless it is empty. */
  text(): string | undefined {
    const value = this.#known();
    if (value.kind !== 'scalar') return undefined;
    const isText = typeof value.value === 'string' || typeof value.value === 'number';
    return (isText && String(value.value).trim()) || undefined;
  }

  flag(): boolean | undefined {
    const { value } = this;
    return value.kind === 'scalar' && typeof value.value === 'boolean' ? value.value : undefined;
  }

  number(): number | undefined {
    const number = Number(this.text());
    return Number.isFinite(number) ? number : undefined;
  }

  /** Returns the items of a list, without the empty ones. Any other value is a list of one. */
  items(): Setting[] {
    const value = this.#known();
    if (value.kind === 'scalar') return this.isSet ? [this] : [];
    if (value.kind === 'table') return this.isSet && this.#mayVisit(1) ? [this] : [];
    if (value.kind !== 'list' || !this.#mayVisit(value.items.length)) return [];
    const items = value.items.map((item) => this.#child(item, this.name, item.place));
    return items.filter(({ isSet }) => isSet);
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  /** Returns the values of a table. Each one's `name` is its key. */
  members(): Setting[] {
    const value = this.#known();
    if (value.kind !== 'table' || !this.#mayVisit(value.entries.size)) return [];
    return [...value.entries.keys()].map((key) => this.#member(key));
  }

  note(note: Note): void {
    this.#reading.notes.add(this.#position.place, { key: this.#position.target, ...note });
  }

  #member(key: string): Setting {
    const value = this.#known();
    const entry = value.kind === 'table' ? value.entries.get(key) : undefined;
    const { place } = entry ?? this.#position;
    return this.#child(entry?.value() ?? scalar(undefined, place), key, place);
  }

  #child(value: Value, name: string, place: Place): Setting {
    const position = { ...this.#position, name, place, depth: this.#position.depth + 1 };
    return new Setting(value, position, this.#reading);
  }

  /** Returns the value, and notes what is unknown of it. */
  #known(): Value {
    const { value } = this;
    if (value.kind === 'table' && value.gap) this.#noteCode(value.gap, 'What this code changes');
    if (value.kind === 'scalar' || value.kind === 'list' || value.kind === 'table') return value;
    const subject = this.name === '' ? 'This config' : `This value of \`${this.name}\``;
    this.#noteCode(value.place, subject);
    return value;
  }

  #noteCode(place: Place, subject: string): void {
    const { target } = this.#position;
    const remedy = `Write it as a literal, or set ${target ? `\`${target}\`` : 'it'} in \`langtour.yaml\`.`;
    const message = `${subject} is left out, since langtour does not run a config. ${remedy}`;
    this.#reading.notes.add(place, { topic: 'computed settings', message, key: target });
  }

  #mayVisit(count: number): boolean {
    const reading = this.#reading;
    if (reading.visits > MAX_VISITS) return false;
    reading.visits += count;
    if (reading.visits <= MAX_VISITS && this.#position.depth <= MAX_DEPTH) return true;
    const message = `The rest of \`${this.name}\` is left out: it is too long or too deep. Shorten it.`;
    this.note({ topic: 'unreadable configs', message });
    return false;
  }
}
