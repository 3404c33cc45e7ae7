import { UserError } from '../../errors.js';
import { decoded, isUrl } from '../../scenarios/playlist/location.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { LINE_LIMIT } from '../limits.js';
import { warnLeftOut, type ReadOptions } from '../options.js';
import { lineFault } from '../text/line-fault.js';
import type { Text } from '../text/text.js';
import { readXml } from '../text/xml.js';
import { checkTrackCount, durationAt } from './checks.js';
import type { PlaylistRead } from './choose.js';
import { titleFromLocation } from './fields.js';

/** Only a track's own children count: the playlist has a `<title>` too, and so may an extension. */
export async function readXspf({ name, chunks }: Text, { warn }: ReadOptions): Promise<PlaylistRead> {
  const tracks: Track[] = [];
  const blank: number[] = [];
  const fields = new Map<string, string>();
  let content = '';
  const inTrack = (path: readonly string[], depth: number): boolean =>
    path.length === depth && path[1] === 'trackList' && path[2] === 'track';

  await readXml(name, chunks, {
    open([root]) {
      if (root !== 'playlist') {
        throw new UserError(`${name} is XML, but not an XSPF playlist. Export it as M3U, XSPF, CSV or text.`);
      }
    },
    text(path, text, line) {
      if (inTrack(path, 4)) content += text;
      if (content.length > LINE_LIMIT.most)
        throw lineFault(name, line, `a value is over the limit of ${LINE_LIMIT.label}`);
    },
    close(path, line) {
      if (inTrack(path, 4)) {
        // A track may list several locations, of which a player takes one.
        const field = path[3] ?? '';
        if (content.trim() && !fields.has(field)) fields.set(field, content.trim());
        content = '';
      } else if (inTrack(path, 3)) {
        const track = toTrack(fields, durationAt(name, line, fields.get('duration') ?? ''));
        if (track) checkTrackCount(name, tracks.push(track));
        else blank.push(line);
        fields.clear();
      }
    },
  });
  warnLeftOut(warn, name, blank, 'whose <track> has no title or location', 'line');
  return { tracks };
}

function toTrack(fields: ReadonlyMap<string, string>, milliseconds: number | undefined): Track | undefined {
  const location = fields.get('location');
  const isUri = (location !== undefined && !isUrl(location)) || undefined;
  const title = fields.get('title') ?? (location && titleFromLocation(isUri ? decoded(location) : location));
  if (!title) return undefined;
  return {
    title,
    artist: fields.get('creator'),
    durationSeconds: milliseconds && milliseconds / 1000,
    location,
    isUri,
  };
}
