import { attribute, element, isElement, withoutBlanks } from '../tree/nodes.ts';
import type { Component } from './component.ts';

/** Starlight's steps wrap a numbered list. GitBook's are bare items, which get a list here. */
export const steps: Component = (node) => {
  const children = withoutBlanks(node.children);
  const hasBareItems = children.some((child) => isElement(child, 'li'));
  const content = hasBareItems ? [element('ol', {}, children)] : children;
  return [element('div', { class: 'steps' }, content)];
};

/** The checkbox of a task list's item, `- [x] done`. */
export const taskCheckbox: Component = (node, { strings }) => {
  const checked = attribute(node, 'checked')?.value === true;
  const label = checked ? strings.taskDone : strings.taskOpen;
  return [element('input', { type: 'checkbox', disabled: true, checked, 'aria-label': label })];
};
