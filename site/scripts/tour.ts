/** Records which lessons the reader has finished, and turns pages with the arrow keys. */
import { all, BASE, closest } from './platform/dom.ts';
import { recall, remember } from './platform/storage.ts';

/** The key includes the base, so that sites on one origin keep their progress apart. */
const PROGRESS_KEY = `finished:${BASE}`;
/** The elements in which the arrow keys already mean something. */
const USES_ARROWS =
  'input,select,textarea,[contenteditable],dialog,pre,[tabindex="0"],[role="tab"],audio,video';

export function setUpTour(): void {
  const toggle = document.querySelector<HTMLElement>('[data-lesson]');
  if (toggle?.dataset.lesson) trackProgress(toggle, toggle.dataset.lesson);
  addEventListener('keydown', turnPage);
}

/** `toggle` is the "Finished" switch at the end of a lesson, and `lesson` is the lesson's URL. */
function trackProgress(toggle: HTMLElement, lesson: string): void {
  function render(): void {
    const finished = finishedLessons();
    toggle.ariaChecked = `${finished.has(lesson)}`;
    for (const link of all('.tree a')) {
      const isFinished = finished.has(link.getAttribute('href') ?? '');
      link.classList.toggle('done', isFinished);
      if (isFinished) link.title = toggle.textContent;
      else link.removeAttribute('title');
    }
  }

  function setFinished(isFinished: boolean): void {
    const finished = finishedLessons();
    if (isFinished) finished.add(lesson);
    else finished.delete(lesson);
    remember(PROGRESS_KEY, [...finished].join('\n'));
    render();
  }

  toggle.onclick = () => setFinished(toggle.ariaChecked !== 'true');
  document.querySelector('a[rel="next"]')?.addEventListener('click', () => setFinished(true));

  // Scrolling to the end also finishes a lesson, but only once, so that the reader can undo it.
  const stopWatching = (): void => removeEventListener('scroll', finishAtEnd);
  function finishAtEnd(): void {
    if (toggle.getBoundingClientRect().top > innerHeight) return;
    stopWatching();
    setFinished(true);
  }
  addEventListener('scroll', finishAtEnd);
  toggle.onpointerdown = stopWatching;
  toggle.onfocus = stopWatching;

  addEventListener('pageshow', render);
  render();
}

function finishedLessons(): Set<string> {
  return new Set(recall(PROGRESS_KEY)?.split('\n'));
}

function turnPage(event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey, repeat, defaultPrevented, target } = event;
  const hasModifier = altKey || ctrlKey || metaKey || shiftKey;
  if (hasModifier || repeat || defaultPrevented || closest(target, USES_ARROWS)) return;
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;

  const backKey = document.dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft';
  const rel = key === backKey ? 'prev' : 'next';
  document.querySelector<HTMLElement>(`a[rel="${rel}"]`)?.click();
}
