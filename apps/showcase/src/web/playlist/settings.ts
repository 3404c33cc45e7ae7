import type { Atom } from '@patterns/observer';
import * as z from 'zod';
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

export function flagsFor({ order, seed, favoritesOnly, skipDisliked }: Settings): string[] {
  return [
    order === 'reverse' && '--order reverse',
    order === 'shuffle' && `--seed ${seed}`,
    favoritesOnly && '--favorites',
    skipDisliked && '--skip-disliked',
  ].filter((flag) => flag !== false);
}
