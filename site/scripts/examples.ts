/** Adds copy buttons to examples, and a switch for mutation marks to their legends. */
import { all, element, switchButton, WORDS } from './platform/dom.ts';
import { remember } from './platform/storage.ts';

const COPY_ICON =
  '<svg class="icon" viewBox="0 0 20 20" aria-hidden="true">' +
  '<path d="M7 7h10v10H7zM13 4V3H3v10h1"/></svg>';
/** How long a button says that it has copied, in milliseconds. */
const COPIED_DURATION = 1800;

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served over plain HTTP have no Clipboard API.
    const supplyText = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    addEventListener('copy', supplyText, { once: true });
    const isCopied = document.execCommand('copy');
    if (!isCopied) throw new Error('The browser refused to copy.');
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
    setTimeout(() => {
      status.textContent = '';
    }, COPIED_DURATION);
  };
  pre.after(button);
}

/** Every legend gets a switch, and all of them control the one setting. */
function addMarkSwitches(): void {
  const { dataset } = document.documentElement;
  const switches: HTMLElement[] = [];
  const toggleMarks = (): void => {
    dataset.marks = dataset.marks === 'off' ? 'on' : 'off';
    remember('marks', dataset.marks);
    for (const button of switches) button.ariaChecked = `${dataset.marks === 'on'}`;
  };

  for (const legend of all('.legend')) {
    const button = switchButton(WORDS.markSwitch, dataset.marks !== 'off', toggleMarks);
    legend.append(button);
    switches.push(button);
  }
}

export function setUpExamples(): void {
  all('.example:not(.output) .file:not(.output) > pre').forEach(addCopyButton);
  addMarkSwitches();
}
