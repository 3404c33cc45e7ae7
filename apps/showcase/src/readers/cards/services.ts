import { seq } from '@patterns/iterator';
import { zoneKey } from '../../scenarios/shipping/cards/card.js';
import { outOfOrder, type Entry } from './entries.js';
import type { Table } from './table.js';
import type { Grid } from './grid.js';
import type { PriceList } from './price-lists.js';

/** One way to ship. Its prices may go on over several tables: ounces and then pounds, or a table for each zone. */
export interface Service {
  readonly tables: Table[];
  readonly names: readonly string[];
  /** By the zone's key, lightest first. */
  readonly zones: Map<string, Entry[]>;
}

export function servicesOf(grid: Grid, lists: readonly PriceList<Entry>[]): Service[] {
  const services: Service[] = [];
  for (const { table, names, prices } of lists) {
    const zones = seq(prices).groupBy(({ zone }) => zoneKey(zone));
    for (const entries of zones.values()) putLightestFirst(grid, entries);

    const own = { tables: [table], names, zones };
    const nearestFirst = services.toReversed().sort((a, b) => nearness(b, table) - nearness(a, table));
    const namesakes = nearestFirst.filter((other) => names.every((name) => other.names.includes(name)));
    const earlier =
      namesakes.find((other) => !clashOf(other, own)) ??
      nearestFirst.slice(0, 1).find((other) => goesOnIn(other, own));
    const clash = namesakes[0] && clashOf(namesakes[0], own);

    if (earlier) join(earlier, own);
    else if (clash) throw outOfOrder(grid, ...clash);
    else services.push(own);
  }
  return services;
}

/** The topmost name that is a service's alone. The first service has the sheet's titles too, so only the last few count. */
export function titleOf({ names }: Service, all: readonly Service[]): string {
  const sharers = (name: string): number => all.filter((other) => other.names.includes(name)).length;
  const fewest = Math.min(...all.map((other) => other.names.length || Infinity));
  const own = [...names.slice(-fewest), ...names].find((name) => sharers(name) === 1);
  return own ?? names.filter((name) => sharers(name) < all.length).join(' ');
}

/** Weights that start again mean a second service, or pounds after ounces. Sorting them would hide that. */
function putLightestFirst(grid: Grid, entries: Entry[]): void {
  let direction = 0;
  for (const [index, entry] of entries.entries()) {
    const before = entries[index - 1];
    if (!before) continue;
    const step = entry.limitKg.cmp(before.limitKg);
    direction ||= step;
    if (step === 0 ? entry.price !== before.price : step !== direction) throw outOfOrder(grid, entry, before);
  }
  if (direction < 0) entries.reverse();
}

/** A table goes on from the one at its left, or else from the one above it. */
function nearness({ tables }: Service, { header, weights }: Table): number {
  if (tables.some((other) => other.header === header)) return 2;
  return tables.some((other) => other.weights.first === weights.first) ? 1 : 0;
}

/** A price of `later` for weights that `earlier` has prices for, and the heaviest of those. */
function clashOf(earlier: Service, later: Service): [Entry, Entry] | undefined {
  for (const [zone, entries] of later.zones) {
    const others = earlier.zones.get(zone) ?? [];
    const [lightest, heaviest] = [entries[0], others.at(-1)];
    if (lightest && heaviest && !isBelow(others, entries) && !isBelow(entries, others))
      return [lightest, heaviest];
  }
  return undefined;
}

/** Whatever its title, a table of heavier parcels to the same zones is the same service. */
function goesOnIn(earlier: Service, later: Service): boolean {
  return [...later.zones].every(([zone, entries]) => isBelow(earlier.zones.get(zone) ?? [], entries));
}

/** Both may have the limit at which they meet, as 16 oz and 1 lb, if they agree on its price. */
function isBelow(lighter: readonly Entry[], heavier: readonly Entry[]): boolean {
  const [last, next] = [lighter.at(-1), heavier[0]];
  if (!last || !next) return false;
  return last.limitKg.lt(next.limitKg) || (last.limitKg.eq(next.limitKg) && last.price === next.price);
}

function join(earlier: Service, later: Service): void {
  earlier.tables.push(...later.tables);
  for (const [zone, entries] of later.zones) {
    const others = earlier.zones.get(zone) ?? [];
    earlier.zones.set(zone, isBelow(entries, others) ? entries.concat(others) : others.concat(entries));
  }
}
