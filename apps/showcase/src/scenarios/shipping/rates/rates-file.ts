import { UserError } from '../../../errors.js';
import type { NamedCard } from '../cards/with-chart.js';
import type { StrategyType } from '../strategies/kinds.js';
import { DEFAULT_RATES } from './default-rates.js';
import { CHEAPEST } from './rates.js';
import type { Zone } from './zones.js';

export const MOST_RATES_BYTES: number = 1024 * 1024;

/** In indented JSON. No string holds a line break, so a match begins and ends outside the strings. */
const PLAIN_LIST = /\[\n([^[\]{}]*)\n *\]/g;

/** A strategy's options are beside these. */
export interface StrategyEntry {
  readonly name: string;
  readonly type: StrategyType;
}

/** The JSON of a rates file that has passed `loadRates`. */
export interface RatesFile {
  readonly version: 1;
  readonly currency?: string | undefined;
  readonly zones?: readonly Zone[] | undefined;
  readonly strategies?: Readonly<Record<string, Omit<StrategyEntry, 'name'>>> | readonly StrategyEntry[];
}

/** A file's strategies in their order, whether it has them as an object, as a list or not at all. */
export function strategiesOf({ strategies = DEFAULT_RATES.strategies }: RatesFile): readonly StrategyEntry[] {
  if (isList(strategies)) return strategies;
  return Object.entries(strategies).map(([name, options]) => ({ name, ...options }));
}

/** Adds cards to the user's rates. Without such rates, the cards take the place of the made-up default five. */
export function withCards(rates: RatesFile | undefined, cards: readonly NamedCard[]): RatesFile {
  if (cards.length === 0) return rates ?? DEFAULT_RATES;

  const strategies = rates ? [...strategiesOf(rates)] : [];
  for (const { name, card } of cards) {
    const taken = [CHEAPEST, ...strategies.map((other) => other.name)];
    strategies.push({ name: unusedName(name, taken), type: 'card', ...card });
  }
  return { ...(rates ?? { version: 1, currency: sharedCurrency(cards) }), strategies };
}

/** The text of a rates file. A list of plain values, such as a row's prices, is one line. */
export function ratesText(rates: RatesFile): string {
  const text = JSON.stringify(rates, null, 2).replace(
    PLAIN_LIST,
    (_, items: string) => `[${items.trim().replace(/\n */g, ' ')}]`,
  );
  if (new TextEncoder().encode(text).length >= MOST_RATES_BYTES) {
    throw new UserError('These rates are over the limit of 1 MB for a rates file. Keep the cards as sheets.');
  }
  return `${text}\n`;
}

function isList(strategies: RatesFile['strategies']): strategies is readonly StrategyEntry[] {
  return Array.isArray(strategies);
}

function unusedName(name: string, taken: readonly string[]): string {
  let unused = name;
  for (let count = 2; taken.includes(unused); count++) unused = `${name} ${count}`;
  return unused;
}

/** Orders that name no currency are then taken to be in it. */
function sharedCurrency(cards: readonly NamedCard[]): string | undefined {
  const currencies = new Set(cards.flatMap(({ card }) => card.currency ?? []));
  return currencies.size === 1 ? [...currencies][0] : undefined;
}
