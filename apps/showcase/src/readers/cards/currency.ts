import type { Warn } from '../../scenarios/reading/notice.js';
import { someOf } from '../../scenarios/wording.js';
import { currenciesFor } from '../orders/currencies.js';
import { layoutFault, type Grid } from './grid.js';
import { priceIn } from './prices.js';
import type { Service } from './services.js';

/** A sign, a code or a word. Hong Kong SAR is no riyal. */
const MARK =
  /\p{Lu}{0,2}\p{Sc}|[元円]|(?<!Kong,? |Maca[ou],? |China )\b[A-Z]{3}\b|(?<=\b[Ii]n |\d )(?:[Ee]uro|[Yy]uan|[Yy]en|[A-Z][a-z]+ [Dd]ollar)(?=s?\b)/gu;
/** A note on what the goods are worth, which may be in the currency of the other end. */
const OF_GOODS = /customs|\bdut(?:y|ies)|\bvalued?\b|\bgoods\b|IOSS/i;
/** Currency codes that a price list is likelier to use as words. */
const WORDS = ['ALL', 'TOP', 'TRY', 'GEL', 'PEN', 'CUP', 'KGS', 'GLS'];

/** What one mark may mean, likeliest first. */
type Meanings = readonly string[];

/**
 * A service's currency is that of the signs in its prices, or else the one that its heading names, or else the one
 * that the sheet's notes name. Those also tell which dollar a sign means.
 */
export function currencyReader(grid: Grid, warn: Warn): (service: Service) => string | undefined {
  const inNotes = marksIn(grid.rows.flatMap(({ cells }) => cells).filter((note) => !OF_GOODS.test(note)));
  const inSheet = agreedBy(inNotes);
  const [outside] = agreedBy(marksIn(grid.outside));
  let hasWarned = false;

  return ({ zones, tables: [table] }) => {
    const inPrices = [...zones.values()].flat().flatMap(({ cells }) => {
      const meanings = priceIn(cells.price)?.currencies;
      return meanings ? [meanings] : [];
    });
    const inHeading = marksIn(table?.heading.flatMap(({ cells }) => cells.slice(...table.span)) ?? []);
    const own = inPrices.length > 0 ? inPrices : inHeading;
    if (own.length > 0) {
      const possible = agreedBy(own);
      if (possible.length === 0) {
        throw layoutFault(
          grid,
          undefined,
          `names several currencies: ${listed(own)}. A card has prices in one`,
        );
      }
      const named = [...inHeading, ...inNotes].filter((meanings) => meanings.length === 1).flat();
      return named.find((code) => possible.includes(code)) ?? possible[0];
    }

    const doubt =
      inNotes.length > 0
        ? inSheet.length === 0 && `its notes name ${listed(inNotes)}`
        : outside && `${outside} stands outside the range`;
    if (doubt && !hasWarned) {
      hasWarned = true;
      warn(
        `${grid.text.name}: the prices name no currency, and ${doubt}. They are taken to be in that of the rates.`,
      );
    }
    return inSheet[0];
  };
}

function marksIn(texts: readonly string[]): Meanings[] {
  const marks = new Set(texts.flatMap((text) => text.match(MARK) ?? []));
  return [...marks]
    .filter((mark) => !WORDS.includes(mark))
    .map(currenciesFor)
    .filter((meanings) => meanings !== undefined);
}

function agreedBy(marks: readonly Meanings[]): Meanings {
  return marks[0]?.filter((code) => marks.every((meanings) => meanings.includes(code))) ?? [];
}

function listed(marks: readonly Meanings[]): string {
  return someOf([...new Set(marks.flatMap((meanings) => meanings.slice(0, 1)))]);
}
