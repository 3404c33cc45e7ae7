import { useValue } from '@patterns/observer/react';
import { Heart, ThumbsDown } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { formatDuration, type Track } from '../../scenarios/playlist/track.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { VirtualList } from '../ui/virtual-list.js';
import { model } from './model.js';

interface RowProps {
  readonly track: Track;
  readonly index: number;
  readonly tabIndex: number;
}

export function Queue(): ReactNode {
  return (
    <VirtualList label="Queue" items={useValue(model.queue)} rowHeight={49} follow={useValue(model.followed)}>
      {(track, index, tabIndex) => <TrackRow track={track} index={index} tabIndex={tabIndex} />}
    </VirtualList>
  );
}

const TrackRow = memo(({ track, index, tabIndex }: RowProps) => {
  const { favorite, disliked, skipped } = useValue(model.marksOf)(track);
  const hasA = useValue(model.decks[0].standing).index === index;
  const hasB = useValue(model.decks[1].standing).index === index;
  const cursor = hasA ? 'current' : hasB ? 'current cursor-B' : '';
  const { title, artist, durationSeconds } = track;
  return (
    <div className={`track line ${cursor} ${skipped ? 'skipped' : ''}`}>
      <span className="track-place line note number">
        {hasA && <span className="cursor-mark">A</span>}
        {hasB && <span className="cursor-mark cursor-B">B</span>}
        {!hasA && !hasB && index + 1}
      </span>
      <button
        type="button"
        className="track-name"
        title="Move cursor A here"
        tabIndex={tabIndex}
        onClick={() => model.seek(index)}
      >
        <span className="one-line">{title}</span>
        {artist && <small className="one-line caption">{artist}</small>}
      </button>
      {skipped && <Badge>skipped</Badge>}
      {durationSeconds !== undefined && (
        <span className="track-length note number">{formatDuration(durationSeconds)}</span>
      )}
      <Button
        look="quiet"
        icon={Heart}
        aria-label={`Favourite ${title}`}
        aria-pressed={favorite}
        tabIndex={tabIndex}
        onClick={() => model.toggle('toggleFavorite', track)}
      />
      <Button
        look="quiet"
        icon={ThumbsDown}
        aria-label={`Dislike ${title}`}
        aria-pressed={disliked}
        tabIndex={tabIndex}
        onClick={() => model.toggle('toggleDisliked', track)}
      />
    </div>
  );
});
