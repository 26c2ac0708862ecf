/** The line below an example: its legend, its status and its link to Compiler Explorer. */
import { type Html, html, joinHtml } from '../model/html.ts';
import type { MutationMark } from '../model/resolution.ts';
import type { RunRecord } from '../model/run-record.ts';
import { fill, type Strings } from '../model/strings.ts';
import type { ExampleBlock } from './block.ts';
import { explorerUrl } from './explorer.ts';
import type { Program } from './programs.ts';

/** Each effect with the key of its name in `Strings`, in the order of the legend. */
const LEGEND = [
  { effect: 'mutate', key: 'markMutate' },
  { effect: 'consume', key: 'markConsume' },
  { effect: 'initialize', key: 'markInitialize' },
] as const;

export interface CaptionFacts {
  /** The effects of the mutation marks that the block shows. */
  effects: ReadonlySet<MutationMark['effect']>;
  /** The block's program, if it has exactly one. */
  program?: Program;
  /** The recorded run of that program, if the page agrees with it. */
  run?: RunRecord;
}

function renderLegend(effects: CaptionFacts['effects'], strings: Strings): Html | undefined {
  if (effects.size === 0) return undefined;
  const entries = LEGEND.filter(({ effect }) => effects.has(effect)).map(
    ({ effect, key }) => html`<span data-effect="${effect}">${strings[key]}</span>`,
  );
  return html`<span class="legend">${joinHtml(entries, ' ')}</span>`;
}

function statusLabel(status: 'wrong' | 'ran' | 'fails', text: string): Html {
  return html`<span class="status" data-status="${status}">${text}</span>`;
}

function renderStatus(
  { options }: ExampleBlock,
  run: RunRecord | undefined,
  strings: Strings,
): Html | undefined {
  if (!run) return options.expectError ? statusLabel('wrong', strings.wrongOnPurpose) : undefined;
  const values = { compiler: run.compiler };
  return run.outcome === 'ok'
    ? statusLabel('ran', fill(strings.ranWith, values))
    : statusLabel('fails', fill(strings.failsWith, values));
}

/** Returns the content of a block's caption, which is empty if the block has none of its parts. */
export function renderCaption(block: ExampleBlock, facts: CaptionFacts, strings: Strings): Html {
  const legend = renderLegend(facts.effects, strings);
  const status = renderStatus(block, facts.run, strings);
  const url = facts.program && explorerUrl(facts.program, block.adapter);
  const explorer = url && html`<a class="explorer" href="${url}">${strings.openInExplorer}</a>`;
  return joinHtml([legend, status, explorer].filter(Boolean), ' ');
}
