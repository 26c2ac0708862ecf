/** Runs an MDX page's script, and renders its components, so that a failure costs one slot. */
import { createComponent, render, renderComponent } from 'astro/runtime/server/index.js';
import type { Content, OnSlotFailure, Slot } from '../../src/model/document.ts';

export interface PageScript {
  slots: readonly Slot[];
  /** Set if the script itself threw, in which case every slot fails. */
  failure?: { error: unknown };
  onFailure?: OnSlotFailure;
}

interface WithSlotsProps {
  component: unknown;
  props: Record<string, unknown>;
  slots: Map<string, () => unknown>;
}

export async function runScript(
  run: (() => Promise<readonly Slot[]>) | undefined,
  onFailure: OnSlotFailure | undefined,
): Promise<PageScript> {
  try {
    return { slots: (await run?.()) ?? [], onFailure };
  } catch (error) {
    return { slots: [], failure: { error }, onFailure };
  }
}

function slotNameOf(part: Content[number], slots: readonly Slot[]): string | undefined {
  if (typeof part === 'string') return undefined;
  try {
    const value = slots[part.slot]?.();
    return value && 'named' in value ? value.named : undefined;
  } catch {
    // The slot throws again when it is rendered, and is reported then.
    return undefined;
  }
}

/** Sorts a component's children by the name of the slot that each goes to. */
export function childrenBySlot(children: Content, slots: readonly Slot[]): Map<string, Content> {
  return Map.groupBy(children, (part) => slotNameOf(part, slots) ?? 'default');
}

/** Renders a component with slots whose names are not known until now, which a template cannot. */
export const WithSlots = createComponent((result, { component, props, slots }: WithSlotsProps) => {
  const filled = Array.from(slots, ([name, content]) => [name, () => render`${content()}`]);
  return render`${renderComponent(result, 'Component', component, props, Object.fromEntries(filled))}`;
}) as unknown as (props: WithSlotsProps) => unknown;
