import { atom, computed, type Readable } from '@patterns/observer';
import { lazy, type ComponentType } from 'react';
import { withTimeLimit } from '../request.js';
import { SCENARIOS, type Scenario } from './scenarios.js';

/** Each is loaded, and its model started, at the first visit. The model then outlives the view. */
export const PAGES: Readonly<Record<Scenario['hash'], ComponentType>> = {
  '#playlist': lazy(() => withTimeLimit(import('../playlist/page.js'))),
  '#words': lazy(() => withTimeLimit(import('../words/page.js'))),
  '#contacts': lazy(() => withTimeLimit(import('../contacts/page.js'))),
  '#shipping': lazy(() => withTimeLimit(import('../shipping/page.js'))),
  '#fitness': lazy(() => withTimeLimit(import('../fitness/page.js'))),
};

const hash = atom(location.hash);
addEventListener('hashchange', () => hash.set(location.hash));

export const currentScenario: Readable<Scenario> = computed(
  () => SCENARIOS.find((scenario) => scenario.hash === hash.get()) ?? SCENARIOS[0],
);
