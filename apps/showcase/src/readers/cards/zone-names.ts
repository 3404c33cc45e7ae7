import { countryIn } from '../orders/country-cells.js';

const ZONE_WORD = /^(?:zones?|zonen|zonas?|(?:price )?groups?)[ _:]*/i;
/** As in USPS's "L, 1 & 2" and "Zones 3-5". */
const SEVERAL_ZONES = /^(?:(?:L|Local)[ ,]+)?\d{1,3}(?: ?(?:[-–&,/]|and) ?\d{1,3})+$/i;
const ZONE_AND_NAME = /(?<![a-z])(?:zon[ea][sn]?|groups?)(?:[ _:]*\d|[a-m]\b|[ _:]+(?:[a-z]|[ivx]+)\b)/i;
const BEFORE_ZONE_IN_TITLE = /^.*(?:[:,–-]|\b(?:rates?|prices?|to|for)) (?=zon)/i;

/** The word alone, above the zones or left of them. */
export function isZonesLabel(text = ''): boolean {
  return /^(zones?|zone ?\(s\)|zonen|zonas?):?$/i.test(text);
}

/** "Zone 2", "002" or "3-5": nothing else is written so. */
export function saysZone(header: string): boolean {
  return ZONE_AND_NAME.test(header) || /^\d{1,3}$/.test(header) || SEVERAL_ZONES.test(header);
}

/** Also a code, such as "A" or "EU". */
export function looksLikeZone(header: string): boolean {
  return saysZone(header) || /\bzon/i.test(header) || /^[A-Z\d]{1,3}$/.test(header);
}

/** "Package rates: Zone 2" gives "Zone 2". A country's name is a zone too. */
export function zoneInTitle(title: string): string | undefined {
  if (ZONE_AND_NAME.test(title)) return title.replace(BEFORE_ZONE_IN_TITLE, '');
  return title.length > 3 && countryIn(title) ? title : undefined;
}

export function zonesNamed(header: string): string[] {
  const name =
    header
      .replace(/ ?[([].*[)\]]$/, '')
      .replace(/^(?:price|rate|cost)[ _]|[ _](?:price|rate|cost)$/i, '')
      .replace(ZONE_WORD, '') || header;
  if (!SEVERAL_ZONES.test(name)) return [name];
  return [...name.matchAll(/(\d+)(?: ?[-–] ?(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) => String(Number(first) + step)),
  );
}
