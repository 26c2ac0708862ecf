/** Collects the notes about another generator's config. */
import type { Config } from '../../model/config.ts';
import { type Diagnostic, locate, notCarriedOver, type Problem } from '../../model/diagnostic.ts';
import type { SourceFile } from '../../model/source.ts';
import type { Place } from './value.ts';

export interface Note {
  topic: string;
  message: string;
  /** The key of `langtour.yaml` that answers it. Once that is set, the note is not given. */
  key?: keyof Config;
  /** A link that our reference may answer. The note is held back until that is known. */
  apiLink?: string;
}

export class Notes {
  readonly #problems = new Map<SourceFile, Problem[]>();
  readonly #heldBack = new Map<string, Notes>();
  readonly #seen = new Set<string>();
  readonly #configured: readonly string[];

  /** `configured` lists the keys that `langtour.yaml` sets. */
  constructor(configured: readonly string[] = []) {
    this.#configured = configured;
  }

  add({ source, span }: Place, { topic, message, key, apiLink }: Note): void {
    if (key && this.#configured.includes(key)) return;
    if (apiLink !== undefined) {
      const notes = this.#heldBack.get(apiLink) ?? new Notes();
      notes.add({ source, span }, { topic, message });
      this.#heldBack.set(apiLink, notes);
      return;
    }
    const identity = `${source.path}:${span.start}:${message}`;
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);

    const problems = this.#problems.get(source) ?? [];
    problems.push(notCarriedOver(span, topic, message));
    this.#problems.set(source, problems);
  }

  /** Notes a file or a folder as a whole. */
  addFile(path: string, note: Note): void {
    this.add({ source: { path, text: '' }, span: { start: 0, end: 0 } }, note);
  }

  /** Notes a config file that cannot be read or parsed. */
  addUnreadable(place: Place, reason: string): void {
    const remedy = 'Mend it, or give its settings in `langtour.yaml`.';
    const message = `The settings in this file are left out: ${reason}. ${remedy}`;
    this.add(place, { topic: 'unreadable configs', message });
  }

  heldBack(): { link: string; note: Diagnostic }[] {
    return [...this.#heldBack].flatMap(([link, notes]) =>
      notes.toDiagnostics().map((note) => ({ link, note })),
    );
  }

  toDiagnostics(): Diagnostic[] {
    return [...this.#problems].flatMap(([source, problems]) => {
      const inOrder = problems.toSorted((a, b) => a.span.start - b.span.start);
      const diagnostics = locate(source, inOrder);
      if (source.text === '') for (const diagnostic of diagnostics) delete diagnostic.frame;
      return diagnostics;
    });
  }
}
