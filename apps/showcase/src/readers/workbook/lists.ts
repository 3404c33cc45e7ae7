// A workbook has millions of cells and strings. In arrays, each would take tens of bytes of the JavaScript heap.

const FIRST_CAPACITY = 1024;

/** A list of whole numbers from 0 to 2³² − 1, outside the heap. */
export class NumberList {
  #numbers = new Uint32Array(FIRST_CAPACITY);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  push(number: number): void {
    if (this.#length === this.#numbers.length) {
      const larger = new Uint32Array(2 * this.#length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[this.#length++] = number;
  }

  /** 0 where there is none. */
  at(index: number): number {
    return this.#numbers[index] ?? 0;
  }
}

/** A list of strings, as UTF-8 outside the heap. */
export class StringList {
  #bytes = Buffer.alloc(FIRST_CAPACITY);
  readonly #ends = new NumberList();

  get length(): number {
    return this.#ends.length;
  }

  get byteLength(): number {
    return this.#ends.at(this.length - 1);
  }

  push(text: string): void {
    const start = this.byteLength;
    const end = start + Buffer.byteLength(text);
    if (end > this.#bytes.length) {
      const larger = Buffer.alloc(2 * end);
      this.#bytes.copy(larger, 0, 0, start);
      this.#bytes = larger;
    }
    this.#bytes.write(text, start);
    this.#ends.push(end);
  }

  /** Empty where there is none. */
  at(index: number): string {
    return this.#bytes.toString('utf8', this.#ends.at(index - 1), this.#ends.at(index));
  }
}
