import { headerKey, LONGEST_HEADER } from '../table/header-keys.js';

const LONGEST_ZONE_HEADER = 50;
const POSTCODE = /zip|post(al)?code|prefix|plz|postleitzahl|cod(e|igo)postal|^(postal|fsa|cap|districts?)$/;
const COUNTRY = /countr(y|ies)|^(iso\d?(code)?|destinations?|land|pays|pais|paese)$/;
/** Not a mere Region, which beside a country is likelier to be its continent. */
const REGION = /^(dest(ination)?)?(region)?(state|province|county|bundesland)+(region|code|name)?$/;
const ZONE = /zon[ea]|group/;
const RANGE_END = /^(to|end|last|max|bis|upper|high)|(to|end|last|max|bis|upper|high)$/;
/** A column that says so is of zones, whatever else it says: "Zone from origin ZIP 021". */
const ZONE_FIRST = /^zon[ea]/;
/** Small numbers that would pass for zones, and large ones for postcodes. */
const NO_ZONES = /transit|^tnt|^(delivery|business)?days|timezone|population/;
const ORIGIN = /origin|sender|source|^shipfrom|^fromcountry/;

/** The columns of one list of places. A printed chart has several lists side by side. */
export interface ChartList {
  readonly country: number | undefined;
  /** Part of a country, which a chart cannot go by. */
  readonly region: number | undefined;
  readonly postcode: number | undefined;
  /** Where ranges take two columns, the one with their ends. */
  readonly lastPostcode: number | undefined;
  /** One for each service. */
  readonly zones: readonly number[];
}

type Role = 'country' | 'region' | 'postcode' | 'lastPostcode' | 'zone' | 'figures' | 'other';

interface Column {
  readonly index: number;
  readonly role: Role;
}

/** The lists that a header row announces; none if it is no header row. */
export function listsUnder(cells: readonly string[]): ChartList[] {
  const keys = cells.map((cell) => headerKey(cell.slice(0, LONGEST_HEADER)));
  const columns = keys.flatMap((key, index) => (key === '' ? [] : [{ index, key, role: roleOf(key) }]));

  // A new list begins where the first header comes again.
  const groups: Column[][] = [];
  for (const column of columns) {
    if (column.key === columns[0]?.key) groups.push([]);
    groups.at(-1)?.push(column);
  }
  return groups
    .map(listOf)
    .filter(({ country, postcode, zones }) => (country ?? postcode) !== undefined && zones.length > 0);
}

function roleOf(key: string): Role {
  if (NO_ZONES.test(key)) return 'figures';
  if (ZONE_FIRST.test(key) && key.length <= LONGEST_ZONE_HEADER) return 'zone';
  if (ORIGIN.test(key) || key.length > 30) return 'other';
  if (ZONE.test(key)) return 'zone';
  if (POSTCODE.test(key) || /^(from|to)$/.test(key)) return RANGE_END.test(key) ? 'lastPostcode' : 'postcode';
  if (REGION.test(key)) return 'region';
  return COUNTRY.test(key) ? 'country' : 'other';
}

function listOf(columns: readonly Column[]): ChartList {
  const having = (role: Role): number[] =>
    columns.flatMap((column) => (column.role === role ? column.index : []));
  const [postcode, lastPostcode] = [...having('postcode').slice(0, 1), ...having('lastPostcode')];
  // UPS heads its zones with the services alone: "Ground", "2nd Day Air".
  const zones = having('zone').length > 0 ? having('zone') : having('other');
  return { country: having('country')[0], region: having('region')[0], postcode, lastPostcode, zones };
}
