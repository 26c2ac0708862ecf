import { all, element, switchButton, WORDS } from './platform/dom.ts';
import { remember } from './platform/storage.ts';

const COPY_ICON =
  '<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="M7 7h10v10H7zM13 4V3H3v10h1"/></svg>';

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served over plain HTTP have no Clipboard API.
    addEventListener(
      'copy',
      (event) => {
        event.clipboardData?.setData('text/plain', text);
        event.preventDefault();
      },
      { once: true },
    );
    if (!document.execCommand('copy')) throw new Error('The browser refused to copy.');
  }
}

function addCopyButton(pre: HTMLElement): void {
  const status = element('span', { role: 'status' });
  const button = element('button', {
    type: 'button',
    className: 'copy',
    ariaLabel: WORDS.copy,
    title: WORDS.copy,
  });
  button.innerHTML = COPY_ICON;
  button.prepend(status);
  button.onclick = async () => {
    await copy(pre.dataset.copy ?? pre.textContent);
    status.textContent = WORDS.copied ?? '';
    setTimeout(() => (status.textContent = ''), 1800);
  };
  pre.after(button);
}

function addMarkSwitches(): void {
  const { dataset } = document.documentElement;
  const switches = all('.legend').map((legend) =>
    legend.appendChild(
      switchButton(WORDS.markSwitch, dataset.marks !== 'off', () => {
        dataset.marks = dataset.marks === 'off' ? 'on' : 'off';
        remember('marks', dataset.marks);
        for (const each of switches) each.ariaChecked = `${dataset.marks === 'on'}`;
      }),
    ),
  );
}

export function setUpExamples(): void {
  all('.example:not(.output) .file:not(.output) > pre').forEach(addCopyButton);
  addMarkSwitches();
}
