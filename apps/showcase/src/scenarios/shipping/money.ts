import Big from 'big.js';

/** An exact number as plain digits, such as "12.50". A binary float cannot hold 0.10, and JSON has no decimals. */
export type Decimal = string;

// From ISO 4217. Intl's digits change between releases, so a browser and Node could round one order differently.
const WITHOUT_SUBUNITS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF';
const IN_THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND';
const DIGITS = new Map([
  ...WITHOUT_SUBUNITS.split(' ').map((code) => [code, 0] as const),
  ...IN_THOUSANDTHS.split(' ').map((code) => [code, 3] as const),
]);
const IN_HUNDREDTHS = /^(?:0|[1-9]\d*)\.\d\d$/;
/** As many as a float holds. */
const EXACT_DIGITS = 15;
const ZERO = '0'.charCodeAt(0);
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** Whether `code` is a currency's three capital letters. */
export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

/** Rounds half up to the currency's digits: 1.005 is "1.01" in USD and "1" in JPY. */
export function roundMoney(amount: Big | Decimal, currency: string): Decimal {
  const digits = digitsOf(currency);
  // Most prices are fixed ones that need no rounding, and parsing each again took a tenth of a run.
  const isRounded = typeof amount === 'string' && digits === 2 && IN_HUNDREDTHS.test(amount);
  return isRounded ? amount : Big(amount).toFixed(digits, Big.roundHalfUp);
}

/** A rounded amount as a count of the smallest coin, so that amounts in one currency compare exactly. */
export function smallestCoins(rounded: Decimal): bigint {
  if (rounded.length > EXACT_DIGITS) return BigInt(rounded.replace('.', ''));
  // Three times as fast as parsing, and every quote comes here twice.
  let coins = 0;
  for (let at = 0; at < rounded.length; at++) {
    if (rounded[at] !== '.') coins = coins * 10 + rounded.charCodeAt(at) - ZERO;
  }
  return BigInt(coins);
}

/** The reverse of `smallestCoins`. */
export function amountOf(coins: bigint, currency: string): Decimal {
  return roundMoney(`${coins}e-${digitsOf(currency)}`, currency);
}

/** All of an amount's digits, and at least the two decimals that most currencies have. */
export function unrounded(amount: Big): Decimal {
  return amount.round(2).eq(amount) ? amount.toFixed(2) : amount.toFixed();
}

export function sum(amounts: Iterable<Big | Decimal>): Big {
  let total = Big(0);
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

/** "1234.50" as "1,234.50", for people. */
export function withThousands(amount: Decimal): string {
  return amount.replace(/^\d{4,}/, (whole) => BigInt(whole).toLocaleString('en-US'));
}

function digitsOf(currency: string): number {
  return DIGITS.get(currency) ?? 2;
}
