// The entry point of every webview. The host names the page, and only that page's code is run.
import { mendLanguage } from './locale';
import type { PageName } from './protocol';
import './toolkit';

const PAGES: Readonly<Record<PageName, () => Promise<{ start(): void }>>> = {
  structure: () => import('./pages/structure'),
  grid: () => import('./pages/grid'),
  dpocket: () => import('./pages/dpocket'),
  tpocket: () => import('./pages/tpocket'),
  site: () => import('./pages/site'),
};

mendLanguage();
void PAGES[document.body.dataset.page as PageName]().then((page) => page.start());
