import { all, closest } from './platform/dom.ts';

/** A section is being read once its heading is this near the top of the screen, in pixels. */
const READING_LINE = 170;

/** Scrolls a list, and not the page, so that one of its items shows. */
function keepInView(item: HTMLElement | undefined): void {
  const list = item?.closest('nav');
  if (!item || !list) return;
  const offset = item.getBoundingClientRect().top - list.getBoundingClientRect().top;
  if (offset < 0 || offset > list.clientHeight - 60) {
    list.scrollTop += offset - list.clientHeight / 2;
  }
}

/** Shows readers where they are: the page in the sidebar, the module in its graph, and the section in the table of contents. */
export function setUpOrientation(): void {
  const showPage = (): void => keepInView(all('.tree [aria-current]')[0]);
  document.getElementById('lt-menu')?.addEventListener('toggle', () => {
    all('.elsewhere [aria-current]')[0]?.scrollIntoView({ block: 'nearest', inline: 'center' });
    showPage();
  });
  showPage();

  for (const graph of all('.graph:has([data-role="current"])')) {
    graph.scrollLeft = (graph.scrollWidth - graph.clientWidth) / 2;
  }

  const fold = ({ target }: Event): void => {
    if (!closest(target, '.contents summary')) all('.contents details')[0]?.removeAttribute('open');
  };
  addEventListener('click', fold);
  addEventListener('focusin', (event) => closest(event.target, '.contents') ?? fold(event));
  const links = all('.contents a');
  const headings = links.map((link) =>
    document.getElementById(link.getAttribute('href')?.slice(1) ?? ''),
  );
  let current: HTMLElement | undefined;
  const showSection = (): void => {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.body.scrollHeight - 2;
    const line = atEnd ? innerHeight : READING_LINE;
    const link =
      links[
        headings.findLastIndex(
          (heading) => heading?.offsetParent && heading.getBoundingClientRect().top < line,
        )
      ];
    if (link === current) return;
    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'true');
    keepInView((current = link));
  };
  addEventListener('scroll', showSection);
  showSection();
}
