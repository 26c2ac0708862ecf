/** The releases of Mojo that have a table, as `tools/mojo-table` recorded them. */
import recorded from './tables/releases.json' with { type: 'json' };

/** What a compiler does with a spelling: accepts it, warns of it, or rejects it. */
export type Verdict = 'accepted' | 'deprecated' | 'rejected';

/** The spellings that releases judge differently. `tools/mojo-table` has a probe for each. */
export type Spelling =
  | 'fn'
  | 'let'
  | 'alias'
  | 'comptime'
  | 'inout'
  | 'borrowed'
  | 'read'
  | 'imm'
  | 'owned'
  | 'named result'
  | 'untyped argument'
  | 'implicit raises'
  | 'implicit variable'
  | 'bare parameter'
  | 'Self parameter'
  | '@value'
  | '@register_passable'
  | '@register_passable("trivial")'
  | 'RegisterPassable'
  | '@parameter if'
  | '@parameter for'
  | 'comptime if'
  | '@parameter'
  | '@__parameter'
  | '@doc_private'
  | '@doc_hidden'
  | '__copyinit__'
  | '__moveinit__'
  | 'copy initializer'
  | 'move initializer'
  | '__del__'
  | '__deinit__'
  | '__comptime_assert'
  | 'comptime assert'
  | '__type_of'
  | 'type_of'
  | '__origin_of'
  | 'origin_of'
  | 'import without std'
  | 'import with std'
  | 'prelude through a package';

export interface Release {
  /** As Modular writes it: `24.6`, `0.26.1`, `1.0.0b2`. */
  version: string;
  /** The version of the `max` and `modular` packages that came with it, if that is another. */
  max?: string;
  /**
   * The compiler's verdict on each of the probes in `tools/mojo-table`. It is absent if the
   * compiler is not on PyPI, and then nothing has confirmed the table either.
   */
  syntax?: Record<Spelling, Verdict>;
}

/** Oldest first. */
export const RELEASES = recorded as readonly Release[];
