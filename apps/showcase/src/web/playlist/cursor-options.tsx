import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { describeRepeats, splitOffRepeats } from '../../scenarios/playlist/repeats.js';
import { trackKey } from '../../scenarios/playlist/track.js';
import { Segmented } from '../ui/segmented.js';
import { Switch } from '../ui/switch.js';
import { model } from './model.js';

const ORDERS = { forward: 'Forward', reverse: 'Reverse', shuffle: 'Shuffle' };
const STORAGES = { ArrayStorage: 'Array', SetStorage: 'Set', LinkedListStorage: 'Linked list' };

export function CursorOptions(): ReactNode {
  const { order, storage, favoritesOnly, skipDisliked } = useValue(model.settings);
  return (
    <div className="row loose">
      <Segmented label="Order" options={ORDERS} value={order} onChange={(next) => model.setOrder(next)} />
      <Segmented
        label="Storage"
        options={STORAGES}
        value={storage}
        onChange={(next) => model.setStorage(next)}
      />
      <div className="row loose">
        <Switch
          label="Favourites only"
          checked={favoritesOnly}
          onChange={(on) => model.setFilters({ favoritesOnly: on })}
        />
        <Switch
          label="Skip disliked"
          checked={skipDisliked}
          onChange={(on) => model.setFilters({ skipDisliked: on })}
        />
      </div>
    </div>
  );
}

/** What the choice of a set has cost. */
export function DroppedRepeats(): ReactNode {
  const tracks = useValue(model.file.content);
  const isSet = useValue(model.settings).storage === 'SetStorage';
  const repeats = useMemo(() => (isSet ? splitOffRepeats(tracks, trackKey)[1] : []), [isSet, tracks]);
  if (repeats.length === 0) return null;
  return (
    <p className="dropped-repeats note" role="status">
      The set dropped {describeRepeats(repeats, 'track')}. The other storages keep repeats.
    </p>
  );
}
