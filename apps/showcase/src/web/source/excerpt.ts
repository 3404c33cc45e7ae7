import { KINDS } from '../../scenarios/shipping/strategies/kinds.js';

/** What the page shows of src/scenarios, and of the iterator package's cursor. The build cuts each from its file, and fails if one is gone. */
export const EXCERPT_NAMES = [
  'Playlist.createIterator',
  'MusicPlayer.next',
  'MusicPlayer.previous',
  'MusicPlayer.queue',
  'WordsCollection.addItem',
  'WordsCollection.removeItem',
  'WordsCollection.createIterator',
  'WordsCollection.createReverseIterator',
  'WordsCollection.alphabetical',
  'TapeCursor.next',
  'TapeCursor.#step',
  'draft',
  'DevTo.#walk',
  'Medium.#walk',
  'ShippingCostService.setStrategy',
  'ShippingCostService.calculateShippingCost',
  ...Object.values(KINDS).map(({ label }) => `${label}.execute` as const),
  'CheapestShipping.execute',
  'quoteOrder',
  'CarrierGateway.constructor',
  'CarrierGateway.ask',
  'CarrierGateway.health',
  'FitnessData.registerObserver',
  'FitnessData.removeObserver',
  'FitnessData.notifyObservers',
  'LiveActivityDisplay.update',
  'GoalNotifier.update',
  'ProgressLogger.update',
] as const;

export type ExcerptName = (typeof EXCERPT_NAMES)[number];

export interface Token {
  readonly text: string;
  readonly kind?: 'keyword' | 'literal' | 'comment' | 'type' | 'function' | undefined;
}

export interface Line {
  /** In spaces. Kept apart from the text, so that a long line can wrap beneath its own beginning. */
  readonly indent: number;
  readonly tokens: readonly Token[];
}

export interface Excerpt {
  /** From the repository's root. */
  readonly path: string;
  readonly firstLine: number;
  readonly lines: readonly Line[];
}
