/** Runs the passes that give other generators' markup its meaning, once the tree is complete. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Generator } from '../../model/generator.ts';
import { hasExtension } from '../dialects/scanner.ts';
import type { Node } from '../tree/nodes.ts';
import { applyAbbreviations } from './abbreviations.ts';
import { adoptTags } from './adopt-tags.ts';
import { applyAttributeLists } from './attribute-lists.ts';
import { readButtonTabs } from './button-tabs.ts';
import { readLabelledCallouts } from './callouts.ts';
import { groupContentTabs } from './content-tabs.ts';
import { readThemeClasses } from './theme-classes.ts';
import { leaveOutVue } from './vue.ts';

/** Edits the nodes in place, and returns the notes about what it left out. */
export function transform(nodes: Node[], trusted: boolean, generator?: Generator): Problem[] {
  const notes: Problem[] = [];
  groupContentTabs(nodes);
  if (!trusted) return notes;

  leaveOutVue(nodes, generator?.id === 'vitepress', notes);
  adoptTags(nodes);
  applyAttributeLists(nodes);
  if (generator) readButtonTabs(nodes);
  if (generator) readThemeClasses(nodes, generator.id, notes);
  if (hasExtension(generator, /^callouts$/)) readLabelledCallouts(nodes);
  applyAbbreviations(nodes);
  return notes;
}
