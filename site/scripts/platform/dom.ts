/** The path at which the site is served: `/` or `/a/b/`. */
export const BASE: string = document.documentElement.dataset.base ?? '/';

/** The translated strings that scripts need at once. The layout puts them on the body. */
export const WORDS: DOMStringMap = document.body.dataset;

/** Like `querySelectorAll`, but returns an array. */
export function all<Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

/** Like `Element.closest`, but accepts the target of any event. */
export function closest<Found extends HTMLElement = HTMLElement>(
  target: EventTarget | null,
  selector: string,
): Found | null {
  return target instanceof Element ? target.closest<Found>(selector) : null;
}

/** Creates an element. A string among the children stays text, and undefined is left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter((child) => child !== undefined));
  return created;
}

/** Creates an on/off switch. `onclick` must update its `ariaChecked`. */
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
