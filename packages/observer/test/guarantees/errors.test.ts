import { describe, expect, it, vi } from 'vitest';
import { FeedbackLoopError } from '../../src/index.js';
import { nextTurn, notifiers, throwing, thrownBy } from '../support.js';

const [first, second] = [new Error('first'), new Error('second')];

describe.each(notifiers)('$kind', ({ create }) => {
  it.each([first, undefined])('throws a lone %s unchanged, and only once', (error) => {
    const source = create();
    source.subscribe(throwing(error), { once: true });
    expect(thrownBy(() => source.notify(1))).toBe(error);
    expect(() => source.notify(2)).not.toThrow();
  });

  it('throws several errors as one AggregateError, in order', () => {
    const source = create();
    source.subscribe(throwing(first));
    source.subscribe(throwing(second));
    const error = thrownBy(() => source.notify(1));
    expect(error).toBeInstanceOf(AggregateError);
    expect(error).toHaveProperty('errors', [first, second]);
  });

  it('sends errors and rejections to onError instead', async () => {
    const onError = vi.fn();
    const source = create({ onError });
    source.subscribe(() => Promise.reject(second));
    source.subscribe(throwing(first));
    source.subscribe(() => null);
    source.subscribe(() => 5);
    source.notify(1);
    await nextTurn();
    expect(onError.mock.calls).toEqual([[first], [second]]);
  });

  it('waits for a bare thenable, and hands its rejection to onError once', async () => {
    const onError = vi.fn();
    const source = create({ onError });
    source.subscribe(() => ({
      then(_resolve: unknown, reject: (error: unknown) => void) {
        setImmediate(reject, first);
      },
    }));
    await source.notifyAsync(1);
    expect(onError.mock.calls).toEqual([[first]]);
  });

  it('leaves the promise of an async observer alone without onError', () => {
    const source = create();
    const then = vi.fn();
    source.subscribe(() => ({ then }));
    source.notify(1);
    expect(then).not.toHaveBeenCalled();
  });

  it('throws the error of onError after the delivery', () => {
    const source = create({ onError: throwing(second) });
    const later = vi.fn();
    source.subscribe(throwing(first));
    source.subscribe(later);
    expect(thrownBy(() => source.notify(1))).toBe(second);
    expect(later).toHaveBeenCalledOnce();
  });

  it('allows 1,000,000 nested notifications in each outer call, and no more', () => {
    const source = create();
    let calls = 0;
    source.subscribe((left) => {
      calls++;
      if (left > 0) source.notify(left - 1);
    });
    source.notify(1_000_000);
    expect(calls).toBe(1_000_001);
    expect(() => source.notify(1_000_001)).toThrow(FeedbackLoopError);
    calls = 0;
    source.notify(3);
    expect(calls).toBe(4);
  });

  describe('when an observer floods it', () => {
    function flooded(onError?: () => void) {
      const source = create({ onError });
      const flood = () => {
        for (let count = 0; count <= 1_000_000; count++) source.notify(1);
      };
      return { source, flood };
    }

    it('discards the queue, rejects queued async calls, and throws past onError', async () => {
      const onError = vi.fn();
      const { source, flood } = flooded(onError);
      const seen: number[] = [];
      const queued: Promise<void>[] = [];
      source.subscribe(
        () => {
          queued.push(source.notifyAsync(2));
          flood();
          queued.push(source.notifyAsync(3));
        },
        { once: true },
      );
      source.subscribe((value) => seen.push(value));

      const reason = thrownBy(() => source.notify(0));
      expect(reason).toBeInstanceOf(FeedbackLoopError);
      expect(await Promise.allSettled(queued)).toEqual(Array(2).fill({ status: 'rejected', reason }));
      source.notify(4);
      expect(seen).toEqual([0, 4]);
      expect(onError).not.toHaveBeenCalled();
    });

    it('rejects an outer async call with the one error', async () => {
      const { source, flood } = flooded();
      source.subscribe(() => {
        flood();
        return source.notifyAsync(2);
      });
      await expect(source.notifyAsync(0)).rejects.toThrow(FeedbackLoopError);
    });

    it('is no loop once it has closed', () => {
      const { source, flood } = flooded();
      const seen: number[] = [];
      source.subscribe(
        () => {
          source.notify(2);
          source.close();
          flood();
        },
        { once: true },
      );
      source.subscribe((value) => seen.push(value));
      source.notify(0);
      expect(seen).toEqual([0, 2]);
    });

    it('still closes', () => {
      const { source, flood } = flooded();
      const onClose = vi.fn();
      source.subscribe(flood, { onClose });
      source.subscribe(() => source.close());
      expect(() => source.notify(0)).toThrow(FeedbackLoopError);
      expect(onClose).toHaveBeenCalledOnce();
    });
  });

  it('stays usable after a chain of sources overflowed the stack', () => {
    const chain = Array.from({ length: 20_000 }, () => create());
    const links = chain.map((source, index) => source.subscribe((value) => chain[index + 1]?.notify(value)));
    expect(() => chain[0]!.notify(1)).toThrow(RangeError);

    for (const unlink of links) unlink();
    let reached = 0;
    for (const source of chain) {
      source.subscribe(() => reached++);
      source.notify(2);
    }
    expect(reached).toBe(chain.length);
  });
});
