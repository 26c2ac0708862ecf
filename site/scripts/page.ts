/**
 * The script that every page loads. It must stay within 5 KB gzipped, together with its static
 * imports and preferences.js, so hover cards and search load their own code on first use.
 */
import { setUpCards } from './card-triggers.ts';
import { setUpExamples } from './examples.ts';
import { setUpOrientation } from './orientation.ts';
import { setUpSearch } from './search-triggers.ts';
import { setUpTabs } from './tabs.ts';
import { setUpTheme } from './theme.ts';
import { setUpTour } from './tour.ts';

setUpTheme();
setUpTabs();
setUpExamples();
setUpCards();
setUpTour();
setUpOrientation();
setUpSearch();
