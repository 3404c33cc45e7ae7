import { describe, expect, it, vi } from 'vitest';
import { idle, notifiers, throwing, thrownBy } from '../support.js';

describe.each(notifiers)('closing $kind', ({ create }) => {
  it('ends every subscription and calls its onClose once', () => {
    const source = create();
    const [onClose, onCloseOfEnded] = [vi.fn(), vi.fn()];
    source.subscribe(idle, { onClose });
    source.subscribe(idle, { onClose: onCloseOfEnded })();
    expect(source.closed).toBe(false);
    source.close();
    source.close();
    expect([source.closed, source.size]).toEqual([true, 0]);
    expect(onClose.mock.calls).toEqual([[]]);
    expect(onCloseOfEnded).not.toHaveBeenCalled();
  });

  it('first delivers the values already notified, and none notified later', async () => {
    const source = create();
    const log: unknown[] = [];
    const calls: Promise<void>[] = [];
    source.subscribe(
      () => {
        source.notify(2);
        calls.push(source.notifyAsync(3));
        source.close();
        source.notify(4);
        calls.push(source.notifyAsync(5));
      },
      { once: true },
    );
    source.subscribe((value) => log.push(value), { onClose: () => log.push('closed') });
    source.notify(1);
    await Promise.all(calls);
    expect(log).toEqual([1, 2, 3, 'closed']);
  });

  it('delivers nothing that an onClose notifies, not even to those still to be ended', () => {
    const source = create();
    const later = vi.fn();
    source.subscribe(idle, { onClose: () => source.notify(1) });
    source.subscribe(later);
    source.close();
    source.notify(2);
    expect(later).not.toHaveBeenCalled();
  });

  it('skips the onClose of a subscription that an earlier onClose ended', () => {
    const source = create();
    const [skipped, called] = [vi.fn(), vi.fn()];
    source.subscribe(idle, { onClose: () => endSecond() });
    const endSecond = source.subscribe(idle, { onClose: skipped });
    source.subscribe(idle, { onClose: called });
    source.close();
    expect(skipped).not.toHaveBeenCalled();
    expect(called).toHaveBeenCalledOnce();
  });

  it('tells a later subscriber at once, unless its signal is aborted', () => {
    const source = create();
    const onClose = vi.fn();
    source.close();
    source.subscribe(idle, { onClose, signal: AbortSignal.abort() });
    expect(onClose).not.toHaveBeenCalled();
    source.subscribe(idle, { onClose });
    expect(onClose).toHaveBeenCalledOnce();
    expect(source.size).toBe(0);
  });

  it('throws the error of an onClose after calling the others, and not to onError', () => {
    const [onError, onClose] = [vi.fn(), vi.fn()];
    const source = create({ onError });
    const error = new Error('onClose');
    source.subscribe(idle, { onClose: throwing(error) });
    source.subscribe(idle, { onClose });
    expect(thrownBy(() => source.close())).toBe(error);
    expect(onClose).toHaveBeenCalledOnce();
    expect(onError).not.toHaveBeenCalled();
  });

  it('throws that error from the outermost notify when an observer closed it', () => {
    const source = create();
    const error = new Error('onClose');
    source.subscribe(() => source.close(), { onClose: throwing(error) });
    expect(thrownBy(() => source.notify(1))).toBe(error);
  });
});
