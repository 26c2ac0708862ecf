import { type Html, html, joinHtml } from '../model/html.ts';
import type { MutationMark } from '../model/resolution.ts';
import type { RunRecord } from '../model/run-record.ts';
import { fill, type Strings } from '../model/strings.ts';
import type { ExampleBlock } from './block.ts';
import { explorerUrl } from './explorer.ts';
import type { Program } from './programs.ts';

const EFFECT_WORDS = [
  ['mutate', 'markMutate'],
  ['consume', 'markConsume'],
  ['initialize', 'markInitialize'],
] as const;

export interface CaptionFacts {
  effects: ReadonlySet<MutationMark['effect']>;
  /** The block's program, if it has exactly one. */
  program?: Program;
  /** A recorded run of that program with which the page agrees. */
  run?: RunRecord;
}

function legend({ effects }: CaptionFacts, strings: Strings): Html | undefined {
  if (effects.size === 0) return undefined;
  const entries = EFFECT_WORDS.filter(([effect]) => effects.has(effect));
  const words = entries.map(
    ([effect, word]) => html`<span data-effect="${effect}">${strings[word]}</span>`,
  );
  return html`<span class="legend">${joinHtml(words, ' ')}</span>`;
}

function status(
  { options }: ExampleBlock,
  { run }: CaptionFacts,
  strings: Strings,
): Html | undefined {
  const label = (kind: string, words: string): Html =>
    html`<span class="status" data-status="${kind}">${words}</span>`;
  if (!run) return options.expectError ? label('wrong', strings.wrongOnPurpose) : undefined;
  const values = { compiler: run.compiler };
  return run.outcome === 'ok'
    ? label('ran', fill(strings.ranWith, values))
    : label('fails', fill(strings.failsWith, values));
}

/** The legend, the status and the link to Compiler Explorer, as far as a block has them. */
export function renderCaption(block: ExampleBlock, facts: CaptionFacts, strings: Strings): Html {
  const url = facts.program && explorerUrl(facts.program, block.adapter?.explorer);
  const explorer = url && html`<a class="explorer" href="${url}">${strings.openInExplorer}</a>`;
  const parts = [legend(facts, strings), status(block, facts, strings), explorer];
  return joinHtml(parts.filter(Boolean), ' ');
}
