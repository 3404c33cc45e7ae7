import type { Atom } from '@patterns/observer';
import * as z from 'zod';
import { hasRelativeLocation, type Track } from '../../scenarios/playlist/track.js';
import { kept } from '../kept/kept.js';

const settingsSchema = z.object({
  order: z.enum(['forward', 'reverse', 'shuffle']),
  /** Of the latest shuffle. */
  seed: z.string(),
  storage: z.enum(['ArrayStorage', 'SetStorage', 'LinkedListStorage']),
  favoritesOnly: z.boolean(),
  skipDisliked: z.boolean(),
});

/** They hold for whichever file is open. */
export type Settings = Readonly<z.infer<typeof settingsSchema>>;

export function keptSettings(): Atom<Settings> {
  return kept<Settings>('playlist.settings', settingsSchema, {
    order: 'forward',
    seed: '',
    storage: 'ArrayStorage',
    favoritesOnly: false,
    skipDisliked: true,
  });
}

/** None for a set, which keeps an order that `--unique` does not. */
export function commandFor(settings: Settings, queue: readonly Track[]): string | undefined {
  if (settings.storage === 'SetStorage') return undefined;
  const flags = [
    settings.order === 'reverse' && '--order reverse',
    settings.order === 'shuffle' && `--seed ${settings.seed}`,
    settings.favoritesOnly && '--favorites',
    settings.skipDisliked && '--skip-disliked',
    // Or it would respell them by the files that it finds, which the page cannot see.
    queue.some(hasRelativeLocation) && '--keep-locations',
  ].filter(Boolean);
  return ['patterns playlist FILE', ...flags, '--out queue.m3u8'].join(' ');
}
