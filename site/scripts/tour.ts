import { all, BASE, closest } from './platform/dom.ts';
import { recall, remember } from './platform/storage.ts';

/** Sites on one origin keep their progress apart. */
const PROGRESS = `finished:${BASE}`;
/** Where the arrow keys already mean something. */
const USES_ARROWS =
  'input,select,textarea,[contenteditable],dialog,pre,[tabindex="0"],[role="tab"],audio,video';

function trackProgress(toggle: HTMLElement, lesson: string): void {
  const finished = (): Set<string> => new Set(recall(PROGRESS)?.split('\n'));
  const draw = (): void => {
    const done = finished();
    toggle.ariaChecked = `${done.has(lesson)}`;
    for (const link of all('.tree a')) {
      if (link.classList.toggle('done', done.has(link.getAttribute('href') ?? ''))) {
        link.title = toggle.textContent;
      } else link.removeAttribute('title');
    }
  };
  const mark = (on: boolean): void => {
    const done = finished();
    done[on ? 'add' : 'delete'](lesson);
    remember(PROGRESS, [...done].join('\n'));
    draw();
  };
  toggle.onclick = () => mark(toggle.ariaChecked !== 'true');
  document.querySelector('a[rel="next"]')?.addEventListener('click', () => mark(true));
  // Reading down to the end also finishes a lesson, once, so that the reader can undo it.
  const atEnd = (): void => {
    if (toggle.getBoundingClientRect().top > innerHeight) return;
    removeEventListener('scroll', atEnd);
    mark(true);
  };
  addEventListener('scroll', atEnd);
  toggle.onpointerdown = toggle.onfocus = () => removeEventListener('scroll', atEnd);
  addEventListener('pageshow', draw);
  draw();
}

export function setUpTour(): void {
  const toggle = document.querySelector<HTMLElement>('[data-lesson]');
  if (toggle?.dataset.lesson) trackProgress(toggle, toggle.dataset.lesson);
  const [back, forth] =
    document.dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  addEventListener('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, repeat, defaultPrevented, target } = event;
    if (
      altKey ||
      ctrlKey ||
      metaKey ||
      shiftKey ||
      repeat ||
      defaultPrevented ||
      closest(target, USES_ARROWS)
    ) {
      return;
    }
    if (key === back || key === forth) {
      document.querySelector<HTMLElement>(`a[rel="${key === back ? 'prev' : 'next'}"]`)?.click();
    }
  });
}
