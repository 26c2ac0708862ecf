import { all, element } from './platform/dom.ts';
import { recall, remember } from './platform/storage.ts';

interface TabSet {
  /** Sets with the same key share the reader's choice from page to page. */
  key: string;
  labels: string[];
  show(index: number): void;
}

const sets: TabSet[] = [];

/** Shows that label in every set that has it, and keeps the chosen tab where it is on the screen. */
function choose(label: string, tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  for (const { key, labels, show } of sets.filter((set) => set.labels.includes(label))) {
    show(labels.indexOf(label));
    remember(key, label);
  }
  scrollBy(0, tab.getBoundingClientRect().top - top);
}

function build(container: HTMLElement, number: number): TabSet {
  const panels = all(':scope > .tab', container);
  const labels = panels.map(({ dataset }) => dataset.label ?? '');
  const key = `tabs:${container.dataset.sync ?? labels.toSorted().join()}`;
  const show = (shown: number): void =>
    tabs.forEach((tab, index) => {
      Object.assign(tab, {
        ariaSelected: `${index === shown}`,
        tabIndex: index === shown ? 0 : -1,
      });
      panels[index]?.toggleAttribute('hidden', index !== shown);
    });
  const tabs = panels.map((panel, index) => {
    const label = labels[index] ?? '';
    const tab = element('button', { type: 'button', role: 'tab' }, label);
    Object.assign(panel, {
      role: 'tabpanel',
      ariaLabel: label,
      id: panel.id || `lt-tab-${number}-${index}`,
    });
    tab.setAttribute('aria-controls', panel.id);
    tab.onclick = () => {
      choose(label, tab);
      show(index);
    };
    tab.onkeydown = (event) => {
      const place = (
        { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 } as Partial<
          Record<string, number>
        >
      )[event.key];
      if (place === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      tabs.at(place % tabs.length)?.focus();
      tabs.at(place % tabs.length)?.click();
    };
    return tab;
  });
  container.prepend(element('div', { role: 'tablist' }, ...tabs));
  const recalled = labels.indexOf(recall(key) ?? '\n');
  show(
    recalled >= 0
      ? recalled
      : Math.max(
          0,
          panels.findIndex(({ dataset }) => 'default' in dataset),
        ),
  );
  const reveal = (): void => {
    const index = panels.findIndex((panel) => panel.hidden && panel.querySelector(':target'));
    if (index < 0) return;
    show(index);
    document.querySelector(':target')?.scrollIntoView();
  };
  addEventListener('hashchange', reveal);
  addEventListener('load', reveal);
  return { key, labels, show };
}

export function setUpTabs(): void {
  sets.push(...all('.tabs').map(build));
}
