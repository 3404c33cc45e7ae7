/** The time that some spans cover, where spans may overlap and come in any order. */
export class Coverage {
  // Separate stretches in order: where each starts, and how much time is covered up to its end.
  readonly #starts: Float64Array;
  readonly #totals: Float64Array;
  #length = 0;

  /** `capacity` is how many spans will ever be added. */
  constructor(capacity: number) {
    this.#starts = new Float64Array(capacity);
    this.#totals = new Float64Array(capacity);
  }

  add(spans: Iterable<readonly [from: number, to: number]>): void {
    // The work is done in place, with ends where the totals were: a second pair of arrays would double the memory.
    const starts = this.#starts;
    const ends = this.#totals;
    for (let index = this.#length - 1; index >= 0; index--) ends[index] = this.#endOf(index);
    let count = this.#length;
    for (const [from, to] of spans) [starts[count], ends[count++]] = [from, to];

    // Which start belongs to which end does not change what is covered, so each is sorted by itself.
    starts.subarray(0, count).sort();
    ends.subarray(0, count).sort();
    this.#length = 0;
    for (let first = 0, last = 0; last < count; last++) {
      const end = ends[last] ?? 0;
      if (last + 1 < count && (starts[last + 1] ?? 0) <= end) continue;
      const start = starts[first] ?? 0;
      this.#starts[this.#length] = start;
      this.#totals[this.#length] = this.#totalBefore(this.#length) + (end - start);
      this.#length++;
      first = last + 1;
    }
  }

  /** The part of a span that is covered, from 0 to 1. */
  share(from: number, to: number): number {
    return (this.#coveredUntil(to) - this.#coveredUntil(from)) / (to - from);
  }

  #coveredUntil(time: number): number {
    let begun = 0;
    for (let notBegun = this.#length; begun < notBegun;) {
      const middle = (begun + notBegun) >>> 1;
      if ((this.#starts[middle] ?? 0) <= time) begun = middle + 1;
      else notBegun = middle;
    }
    return begun === 0 ? 0 : this.#totalBefore(begun) - Math.max(0, this.#endOf(begun - 1) - time);
  }

  #totalBefore(index: number): number {
    return index === 0 ? 0 : (this.#totals[index - 1] ?? 0);
  }

  #endOf(index: number): number {
    return (this.#starts[index] ?? 0) + this.#totalBefore(index + 1) - this.#totalBefore(index);
  }
}
