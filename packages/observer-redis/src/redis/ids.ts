/* An entry's id is `<milliseconds>-<sequence>`, and grows along the stream. */

/** Comes before every entry. */
export const START = '0-0';

/** Nineteen digits always fit the 64 bits that Redis allows each part. */
const ID = /^\d{1,19}(-\d{1,19})?$/;

export function isId(value: unknown): value is string {
  return typeof value === 'string' && ID.test(value);
}

export function isAfter(id: string, other: string): boolean {
  return toNumber(id) > toNumber(other);
}

export function earlierOf(id: string, other: string): string {
  return isAfter(id, other) ? other : id;
}

export function laterOf(id: string, other: string): string {
  return isAfter(other, id) ? other : id;
}

function toNumber(id: string): bigint {
  const [milliseconds = '0', sequence = '0'] = id.split('-');
  return (BigInt(milliseconds) << 64n) + BigInt(sequence);
}
