/** The lower, the better. `device` is Apple's description of the hardware, which tells a watch whose name does not. */
export type Rank = (source: string, device?: string) => number;

export const WEARABLE: RegExp = anyOf(
  /watch\b|watch\d|\b(tracker|wearable|wrist|ring|band|uhr|montre|reloj|orologio|horloge)\b/,
  /\b(fitbit|charge|versa|inspire|garmin|forerunner|f[eē]nix|venu|v[ií]vo(active|smart|fit)|amazfit|oura|whoop|suunto)\b/,
);
export const PHONE: RegExp = anyOf(
  /phone\b|phone\d|\b(mobile|mobiletrack|handy|tel[eé]fono|telefoon|m[oó]vil)\b/,
  /\b(android|pixel ?\d+a?|galaxy [asz] ?\d*|oneplus|redmi)\b/,
);

/** A watch, then a phone, then the rest. */
export const appleRank: Rank = (name, device = '') => {
  const model = /\bmodel:([^,>]*)/.exec(device)?.[1] ?? '';
  return firstMatch([/watch/i, /phone/i], [name, model]);
};

/** The same, where sources are named by makers and by hand. */
export const sheetRank: Rank = (name) => firstMatch([WEARABLE, PHONE], [name]);

function firstMatch(bestFirst: readonly RegExp[], texts: readonly string[]): number {
  const ranks = texts.map((text) => bestFirst.findIndex((kind) => kind.test(text)));
  return ranks.find((rank) => rank >= 0) ?? bestFirst.length;
}

function anyOf(...patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}
