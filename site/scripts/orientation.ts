/**
 * Shows readers where they are: the page in the sidebar, the module in its graph, and the section
 * in the table of contents.
 */
import { all, closest } from './platform/dom.ts';

/** A section is being read once its heading is this near the top of the screen, in pixels. */
const READING_LINE = 170;
/** An item this near the bottom of its list counts as out of view, in pixels. */
const LIST_MARGIN = 60;
/** Scroll positions are fractional, so the end of the page is met only to within some pixels. */
const END_TOLERANCE = 2;

export function setUpOrientation(): void {
  const revealPage = (): void => keepInView(all('.tree [aria-current]')[0]);
  // On a phone the sidebar is in a menu, where nothing can scroll until that opens.
  document.getElementById('lt-menu')?.addEventListener('toggle', () => {
    all('.elsewhere [aria-current]')[0]?.scrollIntoView({ block: 'nearest', inline: 'center' });
    revealPage();
  });
  revealPage();

  for (const graph of all('.graph:has([data-role="current"])')) {
    graph.scrollLeft = (graph.scrollWidth - graph.clientWidth) / 2;
  }

  addEventListener('click', ({ target }) => {
    if (!closest(target, '.contents summary')) closeContents();
  });
  addEventListener('focusin', ({ target }) => {
    if (!closest(target, '.contents')) closeContents();
  });
  trackCurrentSection();
}

/** On a phone the table of contents is a drop-down, which would hide the section if left open. */
function closeContents(): void {
  all('.contents details')[0]?.removeAttribute('open');
}

function trackCurrentSection(): void {
  const links = all('.contents a');
  const headings = links.map((link) =>
    document.getElementById(link.getAttribute('href')?.slice(1) ?? ''),
  );
  let current: HTMLElement | undefined;

  function update(): void {
    // The last headings may never rise to the reading line, so at the end any on screen counts.
    const isAtEnd =
      scrollY > 0 && scrollY + innerHeight >= document.body.scrollHeight - END_TOLERANCE;
    const line = isAtEnd ? innerHeight : READING_LINE;
    // A heading in a hidden tab has no `offsetParent`.
    const index = headings.findLastIndex(
      (heading) => heading?.offsetParent && heading.getBoundingClientRect().top < line,
    );
    const link = links[index];
    if (link === current) return;

    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'true');
    current = link;
    keepInView(link);
  }

  addEventListener('scroll', update);
  update();
}

/** Scrolls a list, and not the page, so that one of its items shows. */
function keepInView(item: HTMLElement | undefined): void {
  const list = item?.closest('nav');
  if (!item || !list) return;
  const offset = item.getBoundingClientRect().top - list.getBoundingClientRect().top;
  if (offset < 0 || offset > list.clientHeight - LIST_MARGIN) {
    list.scrollTop += offset - list.clientHeight / 2;
  }
}
