import { UserError } from '../../errors.js';
import type { Track } from '../../scenarios/playlist/track.js';
import type { Source } from '../source.js';
import { hasHeader } from '../table/header.js';
import { textOrSheet } from '../table/sheet-text.js';
import { looksLikeJson } from '../text/json.js';
import { readingOf, type Text } from '../text/text.js';
import { looksLikeXml } from '../text/xml.js';
import { readAppleLibrary } from './apple-library.js';
import type { PlaylistRead, PlaylistReadOptions } from './choose.js';
import { looksLikeLocation } from './fields.js';
import { PLAYLIST_SHEET } from './format.js';
import { readM3u } from './m3u.js';
import { readPls } from './pls.js';
import { readPlaylistSheet } from './sheet.js';
import { readSpotify } from './spotify.js';
import { refuseUnreadFormats } from './unread.js';
import { readXspf } from './xspf.js';

const LINES_TO_JUDGE_BY = 50;
const PLS_START = /^(\[playlist\]$|(file|title)\d+\s*=|numberofentries\s*=)/i;

interface Format {
  /** Completes "read as …". */
  readonly name: string;
  readonly fits: (text: Text, options: PlaylistReadOptions) => boolean;
  readonly read: (text: Text, options: PlaylistReadOptions) => Promise<PlaylistRead>;
}

/** The first that fits is taken. What fits none is a sheet. */
const FORMATS: readonly Format[] = [
  { name: 'M3U', fits: ({ preview }) => /^\s*#EXT(M3U|INF)/i.test(preview), read: readM3u },
  { name: 'PLS', fits: (text) => PLS_START.test(firstLines(text)[0] ?? ''), read: readPls },
  { name: 'an Apple Music library', fits: (text) => xmlRoot(text) === 'plist', read: readAppleLibrary },
  { name: 'XSPF', fits: (text) => xmlRoot(text) !== undefined, read: readXspf },
  { name: "Spotify's account data", fits: ({ preview }) => looksLikeJson(preview), read: readSpotify },
  { name: 'M3U', fits: isListOfLocations, read: readM3u },
];

/** Tells the formats apart by content. */
export async function readPlaylist(source: Source, options: PlaylistReadOptions): Promise<Track[]> {
  const tracks = await tracksIn(await textOrSheet(source, PLAYLIST_SHEET, options), options);
  if (tracks.length === 0) throw new UserError(`${source.name} has no tracks.`);
  return tracks;
}

async function tracksIn(text: Text, options: PlaylistReadOptions): Promise<Track[]> {
  refuseUnreadFormats(text);
  const format = text.sheet === undefined && FORMATS.find(({ fits }) => fits(text, options));
  if (!format) return readPlaylistSheet(text, options);
  const { tracks, playlist } = await format.read(text, options);
  options.onRead?.({ ...readingOf(text, format.name), playlist });
  return tracks;
}

/** A sheet may hold locations too, but its header is none. */
function isListOfLocations(text: Text, { column }: PlaylistReadOptions): boolean {
  const lines = firstLines(text);
  if (lines.every(looksLikeLocation)) return true;
  if (hasHeader(text, PLAYLIST_SHEET, column)) return false;
  const mostAre = lines.filter(looksLikeLocation).length > lines.length / 2;
  return (mostAre && looksLikeLocation(lines[0] ?? '')) || /^[ \t]*#EXTINF:/im.test(text.preview);
}

/** The name of the outermost element, if the text is XML. */
function xmlRoot(text: Text): string | undefined {
  if (!looksLikeXml(firstLines(text)[0] ?? '')) return undefined;
  return /<(?![?!])([\w.:-]*)/.exec(text.preview.replace(/<!--.*?(-->|$)/gs, ''))?.[1] ?? '';
}

/** Less the blank ones and the comments. */
function firstLines({ preview }: Text): string[] {
  const lines = preview.split('\n').map((line) => line.trim());
  return lines.filter((line) => /^[^#;]/.test(line)).slice(0, LINES_TO_JUDGE_BY);
}
