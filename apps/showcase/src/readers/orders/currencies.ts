import { isCurrency } from '../../scenarios/shipping/money.js';

/** The currencies that a sign or word can stand for. The first is taken when nothing else tells. */
const SIGNS = new Map(
  Object.entries({
    $: 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP',
    '¥': 'JPY CNY',
    KR: 'SEK NOK DKK ISK',
    '€': 'EUR',
    EURO: 'EUR',
    '£': 'GBP',
    '₹': 'INR',
    '₩': 'KRW',
    '₺': 'TRY',
    '₪': 'ILS',
    '₫': 'VND',
    '₱': 'PHP',
    '₴': 'UAH',
    '₦': 'NGN',
    '฿': 'THB',
    円: 'JPY',
    YEN: 'JPY',
    元: 'CNY TWD',
    RMB: 'CNY',
    YUAN: 'CNY',
    ZŁ: 'PLN',
    KČ: 'CZK',
    'CANADIAN DOLLAR': 'CAD',
    'AUSTRALIAN DOLLAR': 'AUD',
    'SINGAPORE DOLLAR': 'SGD',
    US$: 'USD',
    C$: 'CAD',
    CA$: 'CAD',
    A$: 'AUD',
    AU$: 'AUD',
    NZ$: 'NZD',
    HK$: 'HKD',
    MX$: 'MXN',
    R$: 'BRL',
    S$: 'SGD',
  }).map(([sign, codes]) => [sign, codes.split(' ')]),
);

/** What "eur", "€" or "$" may mean, likeliest first; undefined if it is no currency. */
export function currenciesFor(mark: string): readonly string[] | undefined {
  if (isCurrency(mark)) return [mark];
  const key = SIGNS.has(mark)
    ? mark
    : mark
        .normalize('NFKC')
        .toUpperCase()
        .replace(/\.$| (?=\$)/, '');
  return isCurrency(key) ? [key] : SIGNS.get(key);
}
