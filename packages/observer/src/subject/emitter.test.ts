import { describe, expect, it, vi } from 'vitest';
import { idle, throwing, thrownBy } from '../../test/support.js';
import { Emitter } from './emitter.js';

interface Player {
  play: string;
  seek: number;
  stop: undefined;
}

const symbol = Symbol('name');

describe('Emitter', () => {
  it('sends each event only to the observers of its name', () => {
    const player = new Emitter<Player>();
    const [onPlay, onStop] = [vi.fn(), vi.fn()];
    player.on('play', onPlay);
    player.on('stop', onStop);
    player.emit('play', 'So What');
    player.emit('seek', 30);
    player.emit('stop');
    expect([onPlay.mock.calls, onStop.mock.calls]).toEqual([[['So What']], [[undefined]]]);
  });

  it.each(['__proto__', 'constructor', 'toString', 'error', '', symbol] as const)(
    'treats %o as an ordinary name',
    (name) => {
      const emitter = new Emitter<Record<typeof name, Error>>();
      const [payload, observer] = [new Error('payload'), vi.fn()];
      emitter.emit(name, payload);
      expect([emitter.listenerCount(name), emitter.off(name, observer)]).toEqual([0, false]);
      emitter.on(name, observer);
      emitter.emit(name, payload);
      expect(observer.mock.calls).toEqual([[payload]]);
      expect(emitter.listenerCount(name)).toBe(1);
    },
  );

  it('keeps the other options with once', () => {
    const player = new Emitter<Player>();
    const [observer, onClose] = [vi.fn(), vi.fn()];
    player.once('seek', observer);
    player.once('play', observer, { onClose });
    player.emit('seek', 1);
    player.emit('seek', 2);
    player.close();
    expect(observer.mock.calls).toEqual([[1]]);
    expect(onClose).toHaveBeenCalledOnce();
  });

  it('takes an observer off one name only', () => {
    const player = new Emitter<Player>();
    const observer = vi.fn();
    player.on('play', observer);
    player.on('seek', observer);
    player.off('play', observer);
    expect([player.listenerCount('play'), player.listenerCount('seek')]).toEqual([0, 1]);
  });

  it('lets no old subscription disturb a name that is in use again', () => {
    const player = new Emitter<Player>();
    const old = player.on('seek', idle);
    old();
    player.on('seek', idle);
    old();
    expect(player.listenerCount('seek')).toBe(1);
  });

  it('counts onAny only in the total', () => {
    const player = new Emitter<Player>();
    player.on('play', idle);
    player.on('seek', idle);
    player.onAny(idle);
    expect([player.listenerCount('play'), player.listenerCount()]).toEqual([1, 3]);
  });

  it('offers one name as a channel, with the usual options', () => {
    const player = new Emitter<Player>();
    const observer = vi.fn();
    player.channel('seek').subscribe(observer, { once: true });
    player.emit('play', 'So What');
    player.emit('seek', 1);
    player.emit('seek', 2);
    expect(observer.mock.calls).toEqual([[1]]);
  });
});

describe('onAny', () => {
  it('gets every event after the named observers, and before a nested event', () => {
    const player = new Emitter<Player>();
    const log: unknown[] = [];
    player.onAny((event) => log.push(event));
    player.on('play', () => player.emit('seek', 0));
    player.on('play', (title) => log.push(title));
    player.emit('play', 'So What');
    expect(log).toEqual(['So What', { name: 'play', payload: 'So What' }, { name: 'seek', payload: 0 }]);
  });

  it.each(['emit', 'emitAsync'] as const)('gives each observer its own event, with %s', async (method) => {
    const player = new Emitter<Player>();
    const later = vi.fn();
    player.onAny((event) => Object.assign(event, { payload: 'redacted' }));
    player.onAny(later);
    await player[method]('play', 'So What');
    expect(later.mock.calls).toEqual([[{ name: 'play', payload: 'So What' }]]);
  });

  it('is called without a this', () => {
    const player = new Emitter<Player>();
    const observer = vi.fn();
    player.onAny(observer);
    player.emit('stop');
    expect(observer.mock.contexts).toEqual([undefined]);
  });

  it('is awaited by emitAsync, and reports its errors', async () => {
    const player = new Emitter<Player>();
    const [thrown, rejected] = [new Error('thrown'), new Error('rejected')];
    player.onAny(throwing(thrown), { once: true });
    expect(thrownBy(() => player.emit('stop'))).toBe(thrown);
    player.onAny(() => Promise.reject(rejected));
    await expect(player.emitAsync('stop')).rejects.toBe(rejected);
  });

  it('is closed last', () => {
    const player = new Emitter<Player>();
    const log: string[] = [];
    player.onAny(idle, { onClose: () => log.push('any') });
    player.on('play', idle, { onClose: () => log.push('play') });
    player.close();
    player.onAny(idle, { onClose: () => log.push('late') });
    expect(log).toEqual(['play', 'any', 'late']);
    expect(player.listenerCount()).toBe(0);
  });
});
