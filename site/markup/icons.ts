import { type Html, html } from '../../src/model/html.ts';

const icon = (path: string): Html =>
  html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="${path}"/></svg>`;

export const ICONS = {
  search: icon('m13 13 4 4M3 9a6 6 0 1 0 12 0A6 6 0 1 0 3 9'),
  menu: icon('M3 5h14M3 10h14M3 15h14'),
  /** A route between two stops: the mark of a site without a logo. */
  route: icon(
    'M2 15a2 2 0 1 0 4 0 2 2 0 1 0-4 0M14 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M6 15h1q3 0 3-3V8q0-3 3-3h1',
  ),
};
