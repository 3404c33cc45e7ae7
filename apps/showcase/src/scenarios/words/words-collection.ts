import { cursor, reversed, type Cursor, type IterableCollection } from '@patterns/iterator';

export const SAMPLE_WORDS: readonly string[] = ['First', 'Second', 'Third'];

/** The smallest Iterator: a collection that can be walked both ways without showing how it keeps its words. */
export class WordsCollection implements Iterable<string>, IterableCollection<string, Cursor<string>> {
  readonly #words: string[];

  constructor(words: Iterable<string> = []) {
    this.#words = [...words];
  }

  addItem(word: string): void {
    this.#words.push(word);
  }

  removeItem(index: number): void {
    this.#words.splice(index, 1);
  }

  createIterator(): Cursor<string> {
    return cursor(this.#words);
  }

  createReverseIterator(): Cursor<string> {
    return cursor(reversed(this.#words));
  }

  [Symbol.iterator](): Iterator<string> {
    return this.createIterator()[Symbol.iterator]();
  }

  /** The words from last to first. Nothing is copied or moved. */
  reverse(): Iterable<string> {
    return reversed(this.#words);
  }

  /** A new collection in dictionary order, where "Äpfel" comes before "banana" and "Zebra" after it. */
  alphabetical(locale?: string): WordsCollection {
    return new WordsCollection(this.#words.toSorted(new Intl.Collator(locale).compare));
  }
}
