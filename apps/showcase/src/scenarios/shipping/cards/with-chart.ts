import type { Warn } from '../../reading/notice.js';
import { UserError } from '../../../errors.js';
import { quoted, someOf } from '../../wording.js';
import { placeKey } from '../rates/zones.js';
import { zoneKey, type Card } from './card.js';
import type { ChartEntry } from './zone-chart.js';

/** A card as it is read from a file. */
export interface NamedCard {
  readonly name: string;
  readonly card: Card;
}

/** A zone chart as it is read from a file. UPS and FedEx give each service a column of its own zones. */
export interface ChartFile {
  readonly name: string;
  readonly services: readonly ChartService[];
}

export interface ChartService {
  readonly header: string;
  readonly entries: readonly ChartEntry[];
}

/** Gives each service of a sheet its zones. One that the chart has none for is left out, unless all are. */
export function allWithChart(cards: readonly NamedCard[], chart: ChartFile, warn: Warn): NamedCard[] {
  const misfits: UserError[] = [];
  const charted = cards.flatMap((card) => {
    try {
      return withChart(card, chart, warn);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      misfits.push(error);
      return card.card.zones ? [] : card;
    }
  });
  if (misfits[0] && misfits.length === cards.length) throw misfits[0];
  const lacking = cards.filter(({ name }) => !charted.some((other) => other.name === name));
  if (lacking.length > 0) {
    warn(
      `Left out ${someOf(lacking.map(({ name }) => quoted(name)))}: no one column of ${chart.name} has its zones.`,
    );
  }
  return charted;
}

export function withSurcharge({ name, card }: NamedCard, surcharge: string | undefined): NamedCard {
  return { name, card: { ...card, surcharge } };
}

/** Gives a card the chart's column that has its zones. Throws a UserError unless there is exactly one. */
export function withChart({ name, card }: NamedCard, chart: ChartFile, warn: Warn): NamedCard {
  const columns = new Set(card.zones?.map(zoneKey));
  const isPriced = (zone: string): boolean => columns.has(zoneKey(zone));

  const fitting = chart.services.filter((service) => zonesIn(service).some(isPriced));
  // "Next Day Air Saver" is not "Next Day Air".
  const named = fitting.filter(({ header }) => isNamedAfter(name, header));
  const fullest = named.filter(({ header }) => named.every((other) => isNamedAfter(header, other.header)));
  const [service, ...others] = fullest.length === 1 ? fullest : fitting;
  if (!service) {
    const own = card.zones ? `whose zones are ${someOf(card.zones.map(quoted))}` : 'which has no zones';
    throw new UserError(`${chart.name} has no zone of the card ${quoted(name)}, ${own}.`);
  }
  if (others.length > 0) {
    throw new UserError(
      `${chart.name} has several columns that fit the card ${quoted(name)}: ` +
        `${someOf(fitting.map(({ header }) => quoted(header)))}. Name the card's file after one, or delete the others.`,
    );
  }

  const unpriced = zonesIn(service).filter((zone) => !isPriced(zone));
  if (unpriced.length > 0) {
    warn(`${chart.name} has zones that the card ${quoted(name)} lacks: ${someOf(unpriced.map(quoted))}.`);
  }
  return { name, card: { ...card, chart: service.entries } };
}

function zonesIn({ entries }: ChartService): string[] {
  return [...new Set(entries.flatMap(({ zone }) => zone ?? []))];
}

/** The card "fedex-ground" is named after the column "Ground Zone". */
function isNamedAfter(card: string, header: string): boolean {
  const service = placeKey(header).replace(/zones?/, '');
  return (
    service !== '' &&
    placeKey(card)
      .replace(/zones?/, '')
      .includes(service)
  );
}
