/** Runs the light and dark theme pickers. preferences.js applies the choice before first paint. */
import { all } from './platform/dom.ts';
import { recall, remember } from './platform/storage.ts';

export function setUpTheme(): void {
  const pickers = all<HTMLSelectElement>('select[name="theme"]');
  const apply = (): void => {
    const theme = recall('theme') ?? 'system';
    document.documentElement.dataset.theme = theme;
    for (const picker of pickers) picker.value = theme;
  };
  for (const picker of pickers) {
    picker.onchange = () => {
      remember('theme', picker.value);
      apply();
    };
  }

  // Another tab may change the theme, even while this page is in the back/forward cache.
  addEventListener('storage', apply);
  addEventListener('pageshow', apply);
  apply();
}
