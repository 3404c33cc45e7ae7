import { decoded, isRelative, isUrl, withoutFileUrl } from './location.js';

export interface Track {
  readonly title: string;
  readonly artist?: string | undefined;
  readonly durationSeconds?: number | undefined;
  /** A path or URL, as the playlist wrote it. */
  readonly location?: string | undefined;
  /** Whether the location has a URL's percent escapes even though it has no scheme, as in XSPF. */
  readonly isUri?: boolean | undefined;
  /** The full path of a file whose location depends on the playlist's folder. */
  readonly file?: string | undefined;
  /** As the track was added. Ask the playlist for the mark as it stands now. */
  readonly favorite?: boolean | undefined;
  readonly disliked?: boolean | undefined;
  readonly m3u?: M3uExtras | undefined;
}

/** What an M3U tells players about a track. It means nothing here, and is written back as it was. */
export interface M3uExtras {
  /** What follows `#EXTM3U`, such as the address of a TV guide. */
  readonly header?: string | undefined;
  /** What follows the duration: `tvg-id="one" group-title="News"`. */
  readonly attributes?: string | undefined;
  /** Whole lines, such as `#EXTVLCOPT:…`. */
  readonly directives?: readonly string[] | undefined;
}

/** The location as a player opens it: a file by its plain path, and anything else by its URL. */
export function placeOf({ location, isUri }: Track): string | undefined {
  return location && (isUri ? decoded(location) : withoutFileUrl(location));
}

export function hasRelativeLocation({ location }: Track): boolean {
  return location !== undefined && isRelative(location);
}

/** What makes two entries the same track: their file or URL or, without one, their title and artist. */
export function trackKey(track: Track): string {
  const place = track.file ?? placeOf(track);
  if (place === undefined) return `${track.title}\n${track.artist ?? ''}`.normalize().toLowerCase();
  return isUrl(place) ? place : place.replaceAll('\\', '/').normalize();
}

/** What makes two entries the same song, wherever they are kept. It also matches an M3U's `Artist - Title`. */
export function songKey(track: Track): string {
  return fullName(track).normalize().toLowerCase().replace(/\s+/g, ' ').replaceAll('’', "'");
}

/** `Artist - Title`, which is how players name a track. */
export function fullName({ title, artist }: Track): string {
  return artist ? `${artist} - ${title}` : title;
}

/** 233 is "3:53", and 3723 is "1:02:03". */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const twoDigits = (part: number): string => String(part % 60).padStart(2, '0');
  const minutes = Math.floor(whole / 60);
  const leading = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${leading}:${twoDigits(whole)}`;
}
