import { randomInt } from 'node:crypto';
import { UsageError } from '../../errors.js';
import type { PlayOptions } from '../../scenarios/playlist/playlist.js';
import type { SheetOptions } from '../shell/options.js';
import type { OutputOptions } from '../shell/output.js';

export interface PlaylistOptions extends OutputOptions, SheetOptions {
  readonly order?: 'forward' | 'reverse' | 'shuffle' | undefined;
  readonly seed?: string | undefined;
  readonly favorites?: boolean;
  readonly skipDisliked?: boolean;
  readonly unique?: boolean;
  readonly uniqueSongs?: boolean;
  readonly playlist?: string;
  readonly limit?: number;
  readonly resume?: boolean;
  readonly interactive?: boolean;
  readonly keepLocations?: boolean;
  readonly out?: string;
  readonly db?: string;
}

export function checkOptions(inputs: readonly string[], { order, seed, interactive }: PlaylistOptions): void {
  if (seed !== undefined && order !== undefined && order !== 'shuffle') {
    throw new UsageError(`--seed goes with --order shuffle, not with --order ${order}.`);
  }
  if (inputs.indexOf('-') !== inputs.lastIndexOf('-'))
    throw new UsageError('Standard input can be read only once.');
  if (interactive && inputs.includes('-'))
    throw new UsageError('--interactive needs standard input for its keys. Name a file.');
}

/** A seed implies a shuffle, and a shuffle without one gets a new one. */
export function playOptions({ order, seed, favorites, skipDisliked }: PlaylistOptions): PlayOptions {
  const filters = { favoritesOnly: favorites, skipDisliked };
  return order === 'shuffle' || seed !== undefined
    ? { ...filters, order: 'shuffle', seed: seed ?? String(randomInt(1e9)) }
    : { ...filters, order: order ?? 'forward' };
}

export function seedOf(options: PlayOptions): string | undefined {
  return options.order === 'shuffle' ? options.seed : undefined;
}
