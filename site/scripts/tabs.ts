/** Turns panels, which all show without JavaScript, into tabs that switch together by label. */
import { all, element } from './platform/dom.ts';
import { recall, remember } from './platform/storage.ts';

interface TabSet {
  /** The storage key. Sets with the same one share the reader's choice from page to page. */
  key: string;
  labels: string[];
  show(index: number): void;
}

let tabSets: TabSet[] = [];

export function setUpTabs(): void {
  tabSets = all('.tabs').map(createTabSet);
}

function createTabSet(container: HTMLElement, setNumber: number): TabSet {
  const panels = all(':scope > .tab', container);
  const labels = panels.map(({ dataset }) => dataset.label ?? '');
  const key = `tabs:${container.dataset.sync ?? labels.toSorted().join()}`;

  const tabs = panels.map((panel, index) => {
    const label = labels[index] ?? '';
    panel.role = 'tabpanel';
    panel.ariaLabel = label;
    panel.id ||= `lt-tab-${setNumber}-${index}`;

    const tab = element('button', { type: 'button', role: 'tab' }, label);
    tab.setAttribute('aria-controls', panel.id);
    tab.onclick = () => {
      chooseEverywhere(label, tab);
      // Two tabs of one set may have the same label.
      show(index);
    };
    tab.onkeydown = (event) => moveByKey(event, tabs, index);
    return tab;
  });
  container.prepend(element('div', { role: 'tablist' }, ...tabs));

  function show(shown: number): void {
    tabs.forEach((tab, index) => {
      const isShown = index === shown;
      tab.ariaSelected = `${isShown}`;
      tab.tabIndex = isShown ? 0 : -1;
      panels[index]?.toggleAttribute('hidden', !isShown);
    });
  }

  const chosenLabel = recall(key);
  const chosenIndex = labels.findIndex((label) => label === chosenLabel);
  const defaultIndex = panels.findIndex(({ dataset }) => 'default' in dataset);
  show(chosenIndex >= 0 ? chosenIndex : Math.max(0, defaultIndex));
  revealLinkTargets(panels, show);
  return { key, labels, show };
}

/** Shows a label in every set that has it, and keeps the clicked tab where it is on the screen. */
function chooseEverywhere(label: string, tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  for (const { key, labels, show } of tabSets) {
    if (!labels.includes(label)) continue;
    show(labels.indexOf(label));
    remember(key, label);
  }
  scrollBy(0, tab.getBoundingClientRect().top - top);
}

/** The arrow keys go round the tabs, and Home and End go to the first and the last. */
function moveByKey(event: KeyboardEvent, tabs: HTMLElement[], index: number): void {
  const indexByKey: Partial<Record<string, number>> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: -1,
  };
  const newIndex = indexByKey[event.key];
  if (newIndex === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const tab = tabs.at(newIndex % tabs.length);
  tab?.focus();
  tab?.click();
}

/** Shows a hidden panel whenever the URL's fragment points into it. */
function revealLinkTargets(panels: HTMLElement[], show: TabSet['show']): void {
  const reveal = (): void => {
    const index = panels.findIndex((panel) => panel.hidden && panel.querySelector(':target'));
    if (index < 0) return;
    show(index);
    document.querySelector(':target')?.scrollIntoView();
  };
  addEventListener('hashchange', reveal);
  addEventListener('load', reveal);
}
