import * as z from 'zod';
import { UserError } from '../../errors.js';
import { decoded } from '../../scenarios/playlist/location.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { warnLeftOut } from '../options.js';
import { readJson } from '../text/json.js';
import type { Text } from '../text/text.js';
import { chooseList, type PlaylistRead, type PlaylistReadOptions } from './choose.js';
import { parseDuration } from './fields.js';

const field = z.string().nullish();

/** One slot of a playlist, which one of these fills. */
const playlistItem = z
  .object({
    track: z.object({ trackName: field, artistName: field, trackUri: field }).nullish(),
    episode: z.object({ episodeName: field, showName: field, episodeUri: field }).nullish(),
    localTrack: z.object({ uri: field }).nullish(),
  })
  .transform(({ track, episode, localTrack }) => {
    if (track) return toTrack(track.trackName, track.artistName, track.trackUri);
    if (episode) return toTrack(episode.episodeName, episode.showName, episode.episodeUri);
    return fromLocalUri(localTrack?.uri ?? '');
  });

const likedSong = z
  .object({ track: field, artist: field, uri: field })
  .transform(({ track, artist, uri }) => toTrack(track, artist, uri));

/** `Playlist1.json` */
const playlistsFile = z.object({
  playlists: z.array(z.object({ name: z.string().catch(''), items: z.array(z.unknown()) })),
});

/** `YourLibrary.json` */
const libraryFile = z
  .object({ tracks: z.array(z.unknown()) })
  .refine(({ tracks }) => tracks.length === 0 || tracks.some((song) => likedSong.safeParse(song).data));

interface List {
  /** The liked songs have none: their file holds no other list to choose. */
  readonly name?: string;
  readonly items: readonly unknown[];
  readonly item: z.ZodType<Track | undefined>;
}

/** The two files of Spotify's account data that list tracks. Neither has durations. */
export async function readSpotify(
  text: Text,
  { playlist, warn }: PlaylistReadOptions,
): Promise<PlaylistRead> {
  const { name, items, item } = listIn(text.name, await readJson(text), playlist);
  const tracks = items.map((entry) => item.safeParse(entry).data);
  const others = tracks.flatMap((track, index) => (track ? [] : index + 1));
  warnLeftOut(warn, text.name, others, 'naming no song, episode or local file', 'item');
  return { playlist: name, tracks: tracks.filter((track) => track !== undefined) };
}

function listIn(file: string, json: unknown, wanted: string | undefined): List {
  const lists = playlistsFile.safeParse(json).data?.playlists;
  if (lists) return { ...chooseList(file, lists, wanted), item: playlistItem };
  const liked = libraryFile.safeParse(json).data?.tracks;
  if (liked) return { items: liked, item: likedSong };
  throw new UserError(
    `${file} is JSON. Export the playlist as M3U or CSV, or give Spotify's Playlist1.json or YourLibrary.json.`,
  );
}

/** `spotify:local:artist:album:title:seconds`, with a `+` for each space. */
function fromLocalUri(uri: string): Track | undefined {
  const [, , artist, , title, seconds = ''] = uri
    .split(':')
    .map((part) => decoded(part.replaceAll('+', ' ')));
  const track = toTrack(title, artist, uri);
  return track && { ...track, durationSeconds: parseDuration(seconds) || undefined };
}

function toTrack(...fields: z.infer<typeof field>[]): Track | undefined {
  const [name, artist, location] = fields.map((value) => value?.trim() || undefined);
  const title = name ?? location;
  return title === undefined ? undefined : { title, artist, location };
}
