import { lazy, type ComponentType } from 'react';
import type { Scenario } from './scenarios.js';

/** Each is loaded, and its model started, at the first visit. The model then outlives the view. */
export const PAGES: Readonly<Record<Scenario['hash'], ComponentType>> = {
  '#playlist': lazy(() => import('../playlist/page.js')),
  '#words': lazy(() => import('../words/page.js')),
  '#contacts': lazy(() => import('../contacts/page.js')),
  '#shipping': lazy(() => import('../shipping/page.js')),
  '#fitness': lazy(() => import('../fitness/page.js')),
};
