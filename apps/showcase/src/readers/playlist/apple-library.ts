import { UserError } from '../../errors.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { warnLeftOut } from '../options.js';
import type { Text } from '../text/text.js';
import { checkTrackCount, durationAt } from './checks.js';
import { chooseList, type PlaylistRead, type NamedList, type PlaylistReadOptions } from './choose.js';
import { titleFromLocation } from './fields.js';
import { forEachDict, type Dict } from './plist.js';

/** What Apple Music and iTunes export as XML: `Tracks` by their ids, and `Playlists` of those ids. */
export async function readAppleLibrary(
  text: Text,
  { playlist, warn }: PlaylistReadOptions,
): Promise<PlaylistRead> {
  const { name } = text;
  const library = new Map<string, Track | undefined>();
  const lists: NamedList<string>[] = [];
  let items: string[] = [];

  await forEachDict(text, (dict) => {
    const [section, key] = dict.keys;
    if (section === 'Tracks' && key !== undefined && dict.keys.length === 2) {
      checkTrackCount(name, library.set(key, toTrack(name, dict)).size);
    } else if (section === 'Playlists' && key === 'Playlist Items') {
      checkTrackCount(name, items.push(dict.values.get('Track ID') ?? '?'));
    } else if (section === 'Playlists' && key === undefined) {
      lists.push({ name: dict.values.get('Name') ?? '', items });
      items = [];
    }
  });
  if (library.size === 0) {
    throw new UserError(`${name} is XML, but not an XSPF playlist or an Apple Music library with tracks.`);
  }
  if (lists.length === 0) lists.push({ name: 'Library', items: [...library.keys()] });

  const list = chooseList(name, lists, playlist);
  const missing = list.items.filter((id) => !library.get(id));
  warnLeftOut(warn, name, missing, 'with no title or location in the library', 'track id');
  return { playlist: list.name, tracks: list.items.flatMap((id) => library.get(id) ?? []) };
}

function toTrack(file: string, { values, line }: Dict): Track | undefined {
  const location = values.get('Location');
  const title = values.get('Name') ?? (location && titleFromLocation(location));
  if (!title) return undefined;
  const milliseconds = durationAt(file, line, values.get('Total Time') ?? '');
  const marked = (...keys: string[]): true | undefined =>
    keys.some((key) => values.get(key) === 'true') || undefined;
  return {
    title,
    artist: values.get('Artist') ?? values.get('Album Artist'),
    durationSeconds: milliseconds && milliseconds / 1000,
    location,
    favorite: marked('Favorited', 'Loved'),
    disliked: marked('Disliked'),
  };
}
