import { DAY_SECONDS } from '../calendar.js';

const BLOCK_LENGTH = 4096;

/** One measurement. Times are in seconds from 00:00 UTC of the day that it counts for. */
export interface Sample {
  /** Since 1970. */
  readonly day: number;
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

/** From and to, in milliseconds since 1970. An instant lasts one, so that it too can cover or be covered. */
export function spanOf({ day, start, end }: Sample): [from: number, to: number] {
  const from = (day * DAY_SECONDS + start) * 1000;
  return [from, from + Math.max(1, (end - start) * 1000)];
}

/** Holds millions of samples at 20 bytes each, outside the JavaScript heap, and grows without copying. */
export class Samples implements Iterable<Sample> {
  readonly #blocks: { times: Int32Array; values: Float64Array }[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  push({ day, start, end, value }: Sample): void {
    const index = this.#length % BLOCK_LENGTH;
    const block = (this.#blocks[Math.floor(this.#length++ / BLOCK_LENGTH)] ??= {
      times: new Int32Array(3 * BLOCK_LENGTH),
      values: new Float64Array(BLOCK_LENGTH),
    });
    block.times[3 * index] = day;
    block.times[3 * index + 1] = start;
    block.times[3 * index + 2] = end;
    block.values[index] = value;
  }

  *[Symbol.iterator](): Generator<Sample> {
    let left = this.#length;
    for (const { times, values } of this.#blocks) {
      for (let index = 0; index < BLOCK_LENGTH && left-- > 0; index++) {
        yield {
          day: times[3 * index] ?? 0,
          start: times[3 * index + 1] ?? 0,
          end: times[3 * index + 2] ?? 0,
          value: values[index] ?? 0,
        };
      }
    }
  }
}
