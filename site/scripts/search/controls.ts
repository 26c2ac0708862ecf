import type { Manifest, SearchStrings } from '../../../src/search/entries.ts';
import { closest, element, switchButton } from '../platform/dom.ts';
import { recall, remember } from '../platform/storage.ts';

export function keyHints(strings: SearchStrings): HTMLElement {
  const hint = (keys: string, label: string): Node =>
    element('span', {}, element('kbd', {}, keys), label);
  const slash = switchButton(strings.searchSlash, recall('slash') !== 'off', () => {
    remember('slash', slash.ariaChecked === 'true' ? 'off' : 'on');
    slash.ariaChecked = `${recall('slash') === 'on'}`;
  });
  const hints = [
    hint('↑ ↓', strings.searchMove),
    hint('Enter', strings.searchOpen),
    hint('Esc', strings.searchClose),
  ];
  return element('div', { className: 'search-keys' }, ...hints, slash);
}

export function languageFilter(
  { languages, strings }: Manifest,
  chosen: string,
  choose: (id: string) => void,
): HTMLElement {
  const buttons = [{ id: '', name: strings.searchAllLanguages }, ...languages].map(
    ({ id, name }) => {
      const onclick = (): void => {
        for (const other of buttons) other.ariaPressed = `${other === button}`;
        choose(id);
      };
      const button: HTMLButtonElement = element(
        'button',
        { type: 'button', ariaPressed: `${id === chosen}`, onclick },
        name,
      );
      return button;
    },
  );
  return element(
    'div',
    { className: 'search-filters', role: 'group', ariaLabel: strings.searchLanguage },
    ...buttons,
  );
}

/** Arrow keys move the focus through the results, and typing anywhere goes on in the field. */
export function steer(event: KeyboardEvent, input: HTMLInputElement, stops: HTMLElement[]): void {
  const { key, ctrlKey, metaKey, target } = event;
  const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
  if (step !== 0) {
    event.preventDefault();
    const ring = [input, ...stops];
    ring.at((Math.max(0, ring.indexOf(target as HTMLElement)) + step) % ring.length)?.focus();
  } else if (
    (key === 'Backspace' || key.length === 1) &&
    !ctrlKey &&
    !metaKey &&
    !(key === ' ' && closest(target, 'button'))
  ) {
    input.focus();
  }
}
