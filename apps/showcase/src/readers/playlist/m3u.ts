import { NO_LOCATION } from '../../scenarios/playlist/m3u-text.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { counted, someOf } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { lineFault } from '../text/line-fault.js';
import { linesOf, type Text } from '../text/text.js';
import { checkTrackCount, durationAt } from './checks.js';
import type { PlaylistRead } from './choose.js';
import { titleFromLocation } from './fields.js';

/** The lines that VLC, Kodi and IPTV players need in order to open or to group the track after them. */
const FOR_PLAYERS = /^#(EXTVLCOPT|KODIPROP|EXTHTTP|EXTGRP):/i;

interface ExtInf {
  readonly line: number;
  readonly name: string;
  readonly durationSeconds: number | undefined;
  readonly attributes: string | undefined;
}

/** What the lines since the last location have said. */
interface Entry {
  info?: ExtInf;
  artist?: string | undefined;
  directives?: string[];
}

/** Plain and extended M3U alike: each line that is no comment is a track, described by the lines before it. */
export async function readM3u(text: Text, { warn }: ReadOptions): Promise<PlaylistRead> {
  const tracks: Track[] = [];
  const unlocated: number[] = [];
  let header: string | undefined;
  let entry: Entry = {};

  const addTrack = (location?: string): void => {
    checkTrackCount(text.name, tracks.push(toTrack(entry, location, header)));
    entry = {};
  };

  await linesOf(text).forEach(({ number, text: line }) => {
    const [, directive = '', value = ''] = /^#(EXTINF|EXTART)\s*:\s*(.*)$/is.exec(line) ?? [];
    if (directive.toUpperCase() === 'EXTINF') {
      if (entry.info) {
        unlocated.push(entry.info.line);
        addTrack();
      }
      entry.info = parseInfo(value, text.name, number);
    } else if (directive) entry.artist = value || undefined;
    else if (FOR_PLAYERS.test(line)) (entry.directives ??= []).push(line);
    else if (/^#EXTM3U\s/i.test(line)) header = line.slice('#EXTM3U'.length).trim();
    else if (line === NO_LOCATION && entry.info) addTrack();
    else if (!line.startsWith('#')) addTrack(line);
  });

  const { info } = entry;
  if (info) throw lineFault(text.name, info.line, 'the file is cut short: no location follows this #EXTINF');
  if (unlocated.length > 0) {
    warn(
      `${text.name}: no location follows the #EXTINF on ${counted(unlocated.length, 'line')}: ${someOf(unlocated)}.`,
    );
  }
  return { tracks };
}

function toTrack({ info, artist, directives }: Entry, location?: string, header?: string): Track {
  const { name = '', durationSeconds, attributes } = info ?? {};
  // Only `#EXTART` can say that a dash parts the artist from the title: a title may have one of its own.
  const title = artist && name.startsWith(`${artist} - `) ? name.slice(`${artist} - `.length) : name;
  return {
    title: title || titleFromLocation(location ?? 'Untitled'),
    artist,
    durationSeconds,
    location,
    m3u: (header ?? attributes ?? directives) ? { header, attributes, directives } : undefined,
  };
}

/** `181 group-title="Rock, live",Name`: the name follows the first comma outside quotes. */
function parseInfo(value: string, file: string, line: number): ExtInf {
  const comma = firstCommaOutsideQuotes(value);
  const [first = ''] = value.slice(0, comma).split(/\s/, 1);
  const duration = first.includes('=') ? '' : first;
  return {
    line,
    name: value.slice(comma + 1).trim(),
    durationSeconds: durationAt(file, line, duration),
    attributes: value.slice(duration.length, comma).trim() || undefined,
  };
}

function firstCommaOutsideQuotes(value: string): number {
  let quoted = false;
  for (let index = 0; index < value.length; index++) {
    if (value[index] === '"') quoted = !quoted;
    else if (value[index] === ',' && !quoted) return index;
  }
  return quoted && value.includes(',') ? value.lastIndexOf(',') : value.length;
}
