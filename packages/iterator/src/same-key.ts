/** As a Map compares: NaN is NaN, and 0 is -0. */
export function isSameKey(one: unknown, other: unknown): boolean {
  return one === other || Object.is(one, other);
}
