import { ignore, toCallback, toSubscription } from '../subscribable.js';
import type { Observer, SubscribeOptions, Subscription } from '../subscribable.js';
import { watchAbort } from '../abort.js';
import type { Audience, Recipient, Visit } from './audience.js';
import { guard, type SubjectOptions } from './guard.js';

interface Link {
  readonly serial: number;
  previous: Link;
  next: Link;
}

type Member = Link & Recipient;

/**
 * The subscriptions to one source of values, as a ring that starts and ends at the roster. Serials rise along
 * it, so a walk leaves out latecomers by stopping early, and nothing is ever copied.
 */
export class Roster implements Audience, Link {
  serial = 0;
  size = 0;
  previous: Link = this;
  next: Link = this;

  /** Subscribes `observer`, unless its signal is aborted or the source is `closed`. */
  join(
    closed: boolean,
    onError: SubjectOptions['onError'],
    observer: Observer<never>,
    { signal, once, onClose }: SubscribeOptions = {},
    onLeave?: () => void,
  ): Subscription {
    let member: Member | undefined;
    let unwatch: (() => void) | undefined;
    // Users keep this closure, so it reaches the observer only through `member`, which it clears.
    const end = toSubscription(() => {
      if (!member) return;
      member.previous.next = member.next;
      member.next.previous = member.previous;
      // Silenced as well: those who left keep their own links, so a walk under way can still come here.
      member.call = ignore;
      member = member.onClose = undefined;
      this.size--;
      unwatch?.();
      onLeave?.();
    });
    const call = guard(toCallback(observer as Observer<unknown>), end, signal, once, onError);

    if (!signal?.aborted) {
      if (closed) {
        onClose?.();
      } else {
        unwatch = signal && watchAbort(signal, end);
        member = { serial: this.serial++, previous: this.previous, next: this, call, onClose, observer, end };
        this.previous = this.previous.next = member;
        this.size++;
      }
    }
    return end;
  }

  /** Ends every subscription of `observer`, and tells whether it had any. */
  leave(observer: Observer<never>): boolean {
    const size = this.size;
    this.walk(this.serial, undefined, (member) => member.observer === observer && member.end());
    return this.size < size;
  }

  walk(limit: number, value: unknown, visit?: Visit, errors?: unknown[]): unknown[] | undefined {
    // Stopping at the roster before reading its serial leaves V8 one shape of object to deal with.
    for (let link = this.next; link !== this && link.serial < limit; link = link.next) {
      try {
        // Called detached, so that an observer does not get the member as its `this`.
        if (visit) visit(link as Member, value);
        else (0, (link as Member).call)(value);
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    return errors;
  }
}
