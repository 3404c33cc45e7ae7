import { useValue } from '@patterns/observer/react';
import { SkipBack, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import type { Deck } from './deck.js';
import { model } from './model.js';
import '../ui/cursor.css';

export function Player({ deck }: { deck: Deck }): ReactNode {
  const { name } = deck;
  const { track, index, upNext, hasPrevious } = useValue(deck.standing);
  const ending = useEnding();
  return (
    <div className={`panel stack accent cursor-${name}`} role="group" aria-label={`Cursor ${name}`}>
      <div className="now-playing line">
        <span className="cursor-mark">{name}</span>
        <div>
          <strong className="one-line" title={track?.title}>
            {track?.title ?? 'Nothing to play'}
            {track && index < 0 && <span className="muted"> (dropped)</span>}
          </strong>
          <span className="one-line muted">{upNext ? `Then: ${upNext.title}` : ending}</span>
        </div>
      </div>
      <div className="row">
        <Button icon={SkipBack} disabled={!hasPrevious} onClick={() => model.move(deck, 'previous')}>
          Previous
        </Button>
        <Button look="primary" icon={SkipForward} disabled={!upNext} onClick={() => model.move(deck, 'next')}>
          Next
        </Button>
      </div>
    </div>
  );
}

/** Why no track comes next. */
function useEnding(): string {
  const [queue, marksOf] = [useValue(model.queue), useValue(model.marksOf)];
  const { favoritesOnly } = useValue(model.settings);
  if (useValue(model.playable).length > 0) return 'The last track';
  const hasNoFavorites = favoritesOnly && !queue.some((track) => marksOf(track).favorite);
  return hasNoFavorites ? 'No favourites yet' : 'The filters skip every track';
}
