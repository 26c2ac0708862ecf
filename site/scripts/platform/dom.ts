export const BASE: string = document.documentElement.dataset.base ?? '/';

/** The interface's words that scripts need at once. The layout puts them on the body. */
export const WORDS: DOMStringMap = document.body.dataset;

export function all<Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

export function closest<Found extends HTMLElement = HTMLElement>(
  target: EventTarget | null,
  selector: string,
): Found | null {
  return target instanceof Element ? target.closest<Found>(selector) : null;
}

/** Strings among the children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== undefined));
  return made;
}

export function switchButton(
  label: string | undefined,
  on: boolean,
  onclick: () => void,
): HTMLButtonElement {
  return element(
    'button',
    { type: 'button', className: 'switch', role: 'switch', ariaChecked: `${on}`, onclick },
    label,
  );
}
