import type { Cursor } from '@patterns/iterator';
import { atom, type Atom } from '@patterns/observer';
import * as z from 'zod';
import { SAMPLE_WORDS, WordsCollection } from '../../scenarios/words/words-collection.js';
import { counted, quoted } from '../../scenarios/wording.js';
import { kept } from '../kept/kept.js';
import { Lesson } from '../lesson/lesson.js';
import type { ExcerptName } from '../source/excerpt.js';

export type Direction = 'straight' | 'reverse';

export interface Walk {
  readonly cursor: Cursor<string>;
  /** What `next()` has given so far. */
  readonly given: readonly string[];
}

const FACTORIES = { straight: 'createIterator', reverse: 'createReverseIterator' } as const;

export class WordsModel {
  readonly lesson = new Lesson({
    straight: 'Call next() on the straight cursor until nothing is left.',
    reverse: 'Do the same in reverse. The words themselves never move.',
    add: 'Add a word of your own, and walk to it.',
  });
  readonly words = kept('words.words', z.array(z.string()).readonly(), SAMPLE_WORDS);
  #collection = new WordsCollection(this.words.get());
  readonly walks: Readonly<Record<Direction, Atom<Walk>>> = {
    reverse: atom(this.#newWalk('reverse')),
    straight: atom(this.#newWalk('straight')),
  };

  next(direction: Direction): void {
    const { cursor, given } = this.walks[direction].get();
    if (!cursor.hasNext()) return;
    const word = cursor.next();
    this.walks[direction].set({ cursor, given: [...given, word] });
    const outcome = `${quoted(word)}, and hasNext() is ${cursor.hasNext() ? 'still true' : 'now false'}.`;
    this.lesson.report(`${direction}.next()`, outcome, 'TapeCursor.next', 'TapeCursor.#step');
    if (!cursor.hasNext()) this.lesson.complete(direction);
    if (!SAMPLE_WORDS.includes(word)) this.lesson.complete('add');
  }

  restart(direction: Direction): void {
    this.walks[direction].set(this.#newWalk(direction));
  }

  add(word: string): void {
    this.#collection.addItem(word);
    this.#showChange(`words.addItem(${quoted(word)})`, 'WordsCollection.addItem');
  }

  remove(index: number): void {
    this.#collection.removeItem(index);
    this.#showChange(`words.removeItem(${index})`, 'WordsCollection.removeItem');
  }

  sort(): void {
    this.#collection = this.#collection.alphabetical();
    this.#showChange('words = words.alphabetical()', 'WordsCollection.alphabetical');
  }

  #newWalk(direction: Direction): Walk {
    const factory = FACTORIES[direction];
    const outcome = 'A new cursor, before its first word.';
    this.lesson.report(`words.${factory}()`, outcome, `WordsCollection.${factory}`);
    return { cursor: this.#collection[factory](), given: [] };
  }

  #showChange(call: string, ran: ExcerptName): void {
    this.words.set([...this.#collection]);
    this.restart('reverse');
    this.restart('straight');
    const held = counted(this.words.get().length, 'word');
    this.lesson.report(call, `It holds ${held}, and both cursors start over.`, ran);
  }
}

export const model = new WordsModel();
