import { dirname, resolve } from 'node:path';
import { UserError } from '../../errors.js';
import { isFolder } from '../../readers/folder.js';
import { isAudioFile, readAudioFile, readAudioFolder } from '../../readers/playlist/audio-files.js';
import { checkTrackCount } from '../../readers/playlist/checks.js';
import type { PlaylistReadOptions } from '../../readers/playlist/choose.js';
import { readPlaylist } from '../../readers/playlist/read-playlist.js';
import { describeRepeats, splitOffRepeats } from '../../scenarios/playlist/repeats.js';
import { songKey, trackKey, type Track } from '../../scenarios/playlist/track.js';
import type { Warn } from '../../scenarios/reading/notice.js';
import type { Reading } from '../../scenarios/reading/reading.js';
import { readFileArgument } from '../shell/input.js';
import type { PlaylistOptions } from './options.js';
import { withFile } from './paths.js';

/** The tracks of each file and folder, one after another. */
export async function readAll(
  inputs: readonly string[],
  options: PlaylistReadOptions & PlaylistOptions,
): Promise<Track[]> {
  const [first = '', second] = inputs;
  if (second === undefined && isAudioFile(first)) {
    throw new UserError(`${first} is not a text file, but one audio file. Give its folder, or several.`);
  }

  const readings: Reading[] = [];
  const onRead = (reading: Reading): void => {
    readings.push(reading);
    options.onRead?.(reading);
  };

  // Finding each track's file doubles the time that a long list takes, so it is done only where it matters.
  const needsFiles = inputs.length > 1 || options.unique === true || options.out !== undefined;
  const lists: Track[][] = [];
  let count = 0;
  for (const input of inputs) {
    const tracks = await readOne(input, { ...options, onRead });
    count += tracks.length;
    checkTrackCount('The merged playlist', count);
    const folder = resolve(dirname(input));
    lists.push(
      needsFiles && !options.keepLocations ? tracks.map((track) => withFile(track, folder)) : tracks,
    );
  }
  if (options.playlist !== undefined && readings.every(({ playlist }) => playlist === undefined)) {
    options.warn(
      '--playlist is ignored: it chooses among the playlists of a Spotify or Apple Music library.',
    );
  }
  return lists.flat();
}

async function readOne(input: string, options: PlaylistReadOptions): Promise<Track[]> {
  if (input !== '-' && isFolder(input)) return readAudioFolder(input, options);
  if (isAudioFile(input)) return readAudioFile(input, options);
  return readFileArgument(input, (source) => readPlaylist(source, options));
}

/** `removed` is there only if a removal was asked for. */
export function removeRepeats(
  all: readonly Track[],
  { unique, uniqueSongs }: PlaylistOptions,
  warn: Warn,
): { tracks: readonly Track[]; removed: readonly Track[] | undefined } {
  let tracks = all;
  let removed: Track[] | undefined;
  const removeBy = (keyOf: (track: Track) => string, noun: 'track' | 'song'): void => {
    const [firsts, repeats] = splitOffRepeats(tracks, keyOf);
    if (repeats.length > 0) warn(`Removed ${describeRepeats(repeats, noun)}.`);
    tracks = firsts;
    removed = [...(removed ?? []), ...repeats];
  };
  if (unique) removeBy(trackKey, 'track');
  if (uniqueSongs) removeBy(songKey, 'song');
  return { tracks, removed };
}
