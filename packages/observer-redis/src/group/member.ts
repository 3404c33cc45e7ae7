import type { Adapter, Send } from '../adapters/adapter.js';
import type { Reader } from '../reader.js';
import { Connection } from '../redis/connection.js';
import { earlierOf, START } from '../redis/ids.js';
import type { Entry } from '../redis/stream.js';
import type { Subscriber } from '../subscriber.js';
import { retry, type Task } from '../waiting.js';
import { Calls } from './calls.js';
import { Group } from './group.js';
import { Lease } from './lease.js';
import { Position } from './position.js';
import { checkInIntervalOf, renewalIntervalOf, sweepIntervalOf, type MemberSettings } from './settings.js';
import { Sweep } from './sweep.js';

/** Redis may end a blocking read 100 ms late, which a lease that is renewed more often than this cannot afford. */
const MIN_RENEWAL_INTERVAL_TO_BLOCK_MS = 250;

/**
 * A subscriber in a group. It takes turns with Redis, one round trip each: it tells what its calls have done, and
 * takes entries for those that are free. Redis knows how far the group has read, and what is unacknowledged.
 */
export class Member implements Reader {
  readonly #subscriber: Subscriber;
  readonly #settings: MemberSettings;
  readonly #connection: Connection;
  readonly #group: Group;
  readonly #lease: Lease;
  readonly #calls: Calls;
  readonly #sweep: Sweep;
  #position = new Position(START);

  constructor(subscriber: Subscriber, adapter: Adapter, settings: MemberSettings) {
    this.#subscriber = subscriber;
    this.#settings = settings;
    this.#connection = new Connection(adapter);
    this.#group = new Group(this.#connection.send, settings, subscriber);
    this.#lease = new Lease(this.#group, settings);
    this.#calls = new Calls(subscriber, this.#lease, settings);
    this.#sweep = new Sweep(this.#group, this.#lease, sweepIntervalOf(settings));
  }

  findStart(send: Send): Promise<string> {
    return new Group(send, this.#settings, this.#subscriber).join();
  }

  async run(groupPosition: string): Promise<void> {
    this.#position = new Position(groupPosition);
    // The turns outlast the subscription, since its last calls still need their lease.
    const { drained } = this.#calls;
    const turns: Task = {
      signal: drained,
      isActive: () => !drained.aborted,
      report: (error) => this.#subscriber.report(error),
    };
    // Interrupts a blocking read. `#leave` connects anew.
    drained.addEventListener('abort', () => this.#connection.disconnect());

    while (turns.isActive()) {
      await retry(turns, async (isRetry) => {
        if (isRetry) await this.#recover();
        await this.#takeTurn();
      });
    }
    await this.#leave().catch((error: unknown) => turns.report(error));
    this.#connection.disconnect();
  }

  async #takeTurn(): Promise<void> {
    const [, , entries] = await Promise.all([this.#giveBackIfDue(), this.#lease.checkIn(), this.#take()]);
    this.#lease.add(entries);
    this.#calls.start();
    if (this.#calls.free === 0) await this.#calls.untilOneIsFree();
  }

  async #giveBackIfDue(): Promise<void> {
    const isDue = this.#subscriber.isActive() ? this.#lease.isOverdue() : this.#lease.hasUnstarted();
    if (!isDue) return;
    // It claims before it fetches again, so that a lone member keeps the stream's order.
    this.#sweep.restart();
    await this.#lease.giveBackUnstarted();
  }

  async #take(): Promise<readonly Entry[]> {
    if (this.#calls.free === 0 || this.#lease.hasUnstarted()) return [];
    this.#sweep.restartIfAbandonedHasEnded();
    return this.#sweep.isDue() ? this.#sweep.claim(this.#calls) : this.#fetch();
  }

  async #fetch(): Promise<readonly Entry[]> {
    // Only here: with no sweep due, nothing that the member gave back is still waiting for it.
    this.#position.advance(this.#lease.unfinished());
    const blockMs = this.#timeToBlock();
    const entries = await this.#group.fetch(this.#calls.batchSize, blockMs);
    this.#sweep.noteFetch();
    this.#position.noteFetched(entries.at(-1)?.id);
    if (entries.length === 0 && blockMs === undefined) await this.#calls.untilOneIsFree();
    return entries;
  }

  /** A blocking read holds up the next turn. Where that turn cannot wait, the member polls. */
  #timeToBlock(): number | undefined {
    if (this.#calls.areIdle) return Math.ceil(sweepIntervalOf(this.#settings));
    const isLeaseShort = renewalIntervalOf(this.#settings) < MIN_RENEWAL_INTERVAL_TO_BLOCK_MS;
    return isLeaseShort || this.#sweep.isWaitingForAbandoned ? undefined : checkInIntervalOf(this.#settings);
  }

  /** After an error, the group may be gone, and we may own entries whose reply was lost. */
  async #recover(): Promise<void> {
    const groupPosition = await this.#group.rejoin(this.#position.id);
    this.#position = new Position(earlierOf(this.#position.id, groupPosition));
    this.#sweep.restart();
    await this.#lease.releaseUnstarted();
  }

  async #leave(): Promise<void> {
    // First, as a recovery may have been cut short: Redis takes a failure only from the name that owns the entry.
    await this.#lease.releaseUnstarted();
    await this.#lease.checkIn();
    await this.#group.releaseAllBut([]);
  }
}
