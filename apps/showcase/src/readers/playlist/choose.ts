import { UserError } from '../../errors.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { counted, quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';

export interface PlaylistReadOptions extends ReadOptions {
  /** Which to read, of a file that holds several. */
  readonly playlist?: string | undefined;
}

/** The tracks of a file, and their playlist's name if it could have held others. */
export interface PlaylistRead {
  readonly tracks: Track[];
  readonly playlist?: string | undefined;
}

/** One of the playlists in a library. */
export interface NamedList<Item> {
  readonly name: string;
  readonly items: readonly Item[];
}

/** The list that is `wanted`, or the only one. Empty lists are not offered. */
export function chooseList<Item>(
  file: string,
  lists: readonly NamedList<Item>[],
  wanted: string | undefined,
): NamedList<Item> {
  const offered = distinctlyNamed(lists.filter(({ items }) => items.length > 0));
  const [first, second] = offered;
  if (!first) throw new UserError(`${file} has no tracks.`);
  const refusal = (problem: string): Refusal =>
    new Refusal({
      problem: `${file} ${problem}.`,
      question: { field: 'playlist', choices: offered.map(({ name }) => name) },
    });

  if (wanted === undefined) {
    if (second) throw refusal(`holds ${counted(offered.length, 'playlist')}`);
    return first;
  }
  const found = offered.find(({ name }) => nameKey(name) === nameKey(wanted));
  if (!found) throw refusal(`has no playlist ${quoted(wanted)} with tracks in it`);
  return found;
}

/** A second "Mix" becomes "Mix (2)", so that it can be asked for. */
function distinctlyNamed<Item>(lists: readonly NamedList<Item>[]): NamedList<Item>[] {
  const copies = new Map<string, number>();
  return lists.map((list) => {
    const given = list.name.trim() || 'Untitled';
    let name = given;
    let copy = copies.get(nameKey(given)) ?? 1;
    while (copies.has(nameKey(name))) name = `${given} (${++copy})`;
    copies.set(nameKey(name), 1).set(nameKey(given), copy);
    return { ...list, name };
  });
}

function nameKey(name: string): string {
  return name.normalize().trim().toLowerCase().replace(/\s+/g, ' ');
}
