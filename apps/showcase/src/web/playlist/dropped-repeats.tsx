import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { describeRepeats, splitOffRepeats } from '../../scenarios/playlist/repeats.js';
import { trackKey } from '../../scenarios/playlist/track.js';
import { model } from './model.js';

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
