import { ignore, toCallback, toSubscription } from '../subscribable.js';
import type { Observer, SubscribeOptions, Subscription } from '../subscribable.js';
import { watchAbort } from '../abort.js';
import type { Audience, Recipient, Visit } from './audience.js';
import { guard, type SubjectOptions } from './guard.js';

interface Link {
  readonly serial: number;
  prev: Link;
  next: Link;
}

type Member = Link & Recipient;

/**
 * The subscriptions to one source of values, as a ring that starts and ends at the roster. Serials rise along
 * it, so a walk leaves out latecomers by stopping early, and nothing is ever copied.
 */
export class Roster implements Audience, Link {
  /** What the next member will get. */
  serial = 0;
  size = 0;
  prev: Link = this;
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
      member.prev.next = member.next;
      member.next.prev = member.prev;
      // It keeps its own `next`, so that a walk standing on it can go on. That walk may reach others that
      // have left, which must then do nothing.
      member.call = ignore;
      member = member.onClose = member.observer = undefined;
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
        member = { serial: this.serial++, prev: this.prev, next: this, call, onClose, observer, end };
        this.prev = this.prev.next = member;
        this.size++;
      }
    }
    return end;
  }

  /** Ends every subscription of `observer`, and tells whether it had any. */
  leave(observer: Observer<never>): boolean {
    const size = this.size;
    this.walk(this.serial, undefined, ({ observer: other, end }) => other === observer && end());
    return this.size < size;
  }

  walk(limit: number, value: unknown, visit?: Visit, errors?: unknown[]): unknown[] | undefined {
    // The roster's own serial would end the walk too, but this way V8 sees only one shape of object.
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
