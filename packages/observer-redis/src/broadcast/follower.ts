import type { Send } from '../adapters/adapter.js';
import type { Reader } from '../reader.js';
import { earlierOf, isAfter, laterOf, START } from '../redis/ids.js';
import { Stream } from '../redis/stream.js';
import type { Subscriber } from '../subscriber.js';
import { retry, unlessAborted } from '../waiting.js';
import type { Feed, Page } from './feed.js';

/** A subscriber without a group. It gets every entry once, and only it knows how far it has read. */
export class Follower implements Reader {
  readonly #subscriber: Subscriber;
  readonly #feed: Feed;
  readonly #from: string | undefined;
  /** How far it has read. Never past the stream's end, where the feed must not be sent: others share its read. */
  #position = START;
  /** The last entry that it knows of. While Redis has this one, no new entry can come before `#position`. */
  #newest = START;
  /** The feed's `closings` when that was last true. */
  #checkedAt = 0;

  constructor(subscriber: Subscriber, feed: Feed, from: string | undefined) {
    this.#subscriber = subscriber;
    this.#feed = feed;
    this.#from = from;
  }

  findStart(send: Send): Promise<string> {
    return new Stream(send, this.#feed.key).lastId();
  }

  async run(lastId: string): Promise<void> {
    const subscriber = this.#subscriber;
    const rank = this.#feed.join();
    const from = this.#from ?? lastId;
    const futureStart = isAfter(from, lastId) ? from : START;
    this.#position = earlierOf(from, lastId);
    this.#newest = lastId;
    this.#checkedAt = this.#feed.closings;

    while (subscriber.isActive()) {
      const page = await retry(subscriber, () => this.#nextPage(rank));
      if (page === undefined) break;
      const start = laterOf(this.#position, futureStart);
      for (const entry of page.entries) {
        if (subscriber.isActive() && isAfter(entry.id, start)) await subscriber.deliver(entry);
      }
      this.#position = laterOf(this.#position, page.end);
      this.#newest = laterOf(this.#newest, page.end);
    }
    this.#feed.leave();
  }

  async #nextPage(rank: number): Promise<Page> {
    while (this.#checkedAt !== this.#feed.closings) await this.#checkPosition();
    return unlessAborted(this.#feed.pageAfter(this.#position, rank), this.#subscriber.signal);
  }

  /** A Redis that has lost entries, and whose clock is behind, gives new ones the ids that we have passed. */
  async #checkPosition(): Promise<void> {
    const { closings } = this.#feed;
    const end = await unlessAborted(this.#feed.endIfLost(this.#newest), this.#subscriber.signal);
    this.#checkedAt = closings;
    if (end === undefined) return;

    const lost = this.#newest;
    this.#position = earlierOf(this.#position, end);
    this.#newest = end;
    const message = `Redis has lost the entry ${lost}, so values may have been missed. Resuming after ${this.#position}`;
    this.#subscriber.report(new Error(message));
  }
}
