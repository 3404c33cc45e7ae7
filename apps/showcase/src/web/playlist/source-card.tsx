import { seq } from '@patterns/iterator';
import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { trackKey, type Track } from '../../scenarios/playlist/track.js';
import { numberText } from '../../scenarios/wording.js';
import { FileCard } from '../files/file-card.js';
import { formQuestion } from '../files/questions.js';
import { SelectField } from '../ui/select-field.js';
import { Stats, type Stat } from '../ui/stats.js';
import { model } from './model.js';

/** Where the tracks come from: a playlist, one of a library's several, or the sample. */
export function SourceCard(): ReactNode {
  const tracks = useValue(model.file.content);
  const loaded = useValue(model.file.loaded);
  const { choices } = formQuestion('playlist', loaded?.asked);
  return (
    <FileCard slot={model.file} what="playlist" formats="M3U, PLS, XSPF, CSV, Spotify or Apple Music">
      {loaded && choices && (
        <SelectField
          label="Playlist"
          options={choices}
          value={loaded.answers.playlist ?? ''}
          onChange={(playlist) => model.file.open(loaded.file, { ...loaded.answers, playlist })}
        />
      )}
      <Stats stats={useMemo(() => statsOf(tracks), [tracks])} />
    </FileCard>
  );
}

function statsOf(tracks: readonly Track[]): Stat[] {
  const durations = tracks.flatMap(({ durationSeconds }) => durationSeconds ?? []);
  const untimed = tracks.length - durations.length;
  const artists = new Set(tracks.flatMap(({ artist }) => artist ?? [])).size;
  const time = { value: inHours(durations), detail: untimed > 0 && `and ${numberText(untimed)} untimed` };
  return [
    { label: 'Tracks', value: tracks.length },
    { label: 'Playing time', ...(durations.length > 0 ? time : { value: 'Unknown' }) },
    ...(artists > 0 ? [{ label: 'Artists', value: artists }] : []),
    { label: 'Repeats', value: tracks.length - seq(tracks).distinct(trackKey).count() },
  ];
}

function inHours(durations: readonly number[]): string {
  const minutes = Math.round(durations.reduce((total, seconds) => total + seconds, 0) / 60);
  const hours = Math.floor(minutes / 60);
  return `${hours > 0 ? `${numberText(hours)} h ` : ''}${minutes % 60} min`;
}
