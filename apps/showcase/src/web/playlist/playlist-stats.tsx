import { seq } from '@patterns/iterator';
import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { trackKey, type Track } from '../../scenarios/playlist/track.js';
import { numberText } from '../../scenarios/wording.js';
import { Stats, type Stat } from '../ui/stats.js';
import { model } from './model.js';

export function PlaylistStats(): ReactNode {
  const tracks = useValue(model.file.content);
  return <Stats stats={useMemo(() => statsOf(tracks), [tracks])} />;
}

function statsOf(tracks: readonly Track[]): Stat[] {
  const durations = tracks.flatMap(({ durationSeconds }) => durationSeconds ?? []);
  const untimed = tracks.length - durations.length;
  const artists = new Set(tracks.flatMap(({ artist }) => artist ?? [])).size;
  return [
    { label: 'Tracks', value: tracks.length },
    {
      label: 'Playing time',
      value:
        durations.length > 0 ? inHours(durations.reduce((total, seconds) => total + seconds)) : 'Unknown',
      detail: untimed > 0 && durations.length > 0 ? `and ${numberText(untimed)} untimed` : undefined,
    },
    ...(artists > 0 ? [{ label: 'Artists', value: artists }] : []),
    { label: 'Repeats', value: tracks.length - seq(tracks).distinct(trackKey).count() },
  ];
}

function inHours(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  const hours = Math.floor(minutes / 60);
  return `${hours > 0 ? `${numberText(hours)} h ` : ''}${minutes % 60} min`;
}
