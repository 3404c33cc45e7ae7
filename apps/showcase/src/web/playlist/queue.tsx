import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { VirtualList } from '../ui/virtual-list.js';
import { model } from './model.js';
import { TrackRow } from './track-row.js';

export function Queue(): ReactNode {
  return (
    <VirtualList label="Queue" items={useValue(model.queue)} rowHeight={49} follow={useValue(model.followed)}>
      {(track, index, tabIndex) => <TrackRow track={track} index={index} tabIndex={tabIndex} />}
    </VirtualList>
  );
}
