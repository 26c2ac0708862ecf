/** The search dialog's controls other than its field: key hints, language filter and focus. */
import type { Manifest, SearchStrings } from '../../../src/search/entries.ts';
import { closest, element, switchButton } from '../platform/dom.ts';
import { recall, remember } from '../platform/storage.ts';

/** Returns the dialog's footer, which includes the switch for the `/` shortcut. */
export function keyHints(strings: SearchStrings): HTMLElement {
  const hint = (keys: string, label: string): Node =>
    element('span', {}, element('kbd', {}, keys), label);
  const hints = [
    hint('↑ ↓', strings.searchMove),
    hint('Enter', strings.searchOpen),
    hint('Esc', strings.searchClose),
  ];
  const slashSwitch = switchButton(strings.searchSlash, recall('slash') !== 'off', () => {
    remember('slash', slashSwitch.ariaChecked === 'true' ? 'off' : 'on');
    slashSwitch.ariaChecked = `${recall('slash') === 'on'}`;
  });
  return element('div', { className: 'search-keys' }, ...hints, slashSwitch);
}

/** Returns a button for each programming language, after one for all, whose id is `''`. */
export function languageFilter(
  { languages, strings }: Manifest,
  chosenId: string,
  onChoose: (id: string) => void,
): HTMLElement {
  const choices = [{ id: '', name: strings.searchAllLanguages }, ...languages];
  const buttons = choices.map(({ id, name }) => {
    const button = element('button', { type: 'button', ariaPressed: `${id === chosenId}` }, name);
    button.onclick = () => {
      for (const other of buttons) other.ariaPressed = `${other === button}`;
      onChoose(id);
    };
    return button;
  });
  return element(
    'div',
    { className: 'search-filters', role: 'group', ariaLabel: strings.searchLanguage },
    ...buttons,
  );
}

/** The arrow keys move the focus through the results. Typing returns it to the field. */
export function moveFocus(
  event: KeyboardEvent,
  input: HTMLInputElement,
  results: HTMLElement[],
): void {
  const { key, ctrlKey, metaKey, target } = event;
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    event.preventDefault();
    const focusable = [input, ...results];
    const index = Math.max(0, focusable.indexOf(target as HTMLElement));
    const step = key === 'ArrowDown' ? 1 : -1;
    focusable.at((index + step) % focusable.length)?.focus();
    return;
  }

  const editsText = (key === 'Backspace' || key.length === 1) && !ctrlKey && !metaKey;
  const pressesButton = key === ' ' && closest(target, 'button');
  if (editsText && !pressesButton) input.focus();
}
