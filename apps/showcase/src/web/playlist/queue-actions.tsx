import { useValue } from '@patterns/observer/react';
import { Download, Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import { m3uText } from '../../scenarios/playlist/m3u-text.js';
import { counted } from '../../scenarios/wording.js';
import { download } from '../files/download.js';
import { Button } from '../ui/button.js';
import { model } from './model.js';

export function QueueActions(): ReactNode {
  const { order } = useValue(model.settings);
  const tracks = useValue(model.playable);
  return (
    <>
      {order === 'shuffle' && (
        <Button look="quiet" icon={Shuffle} onClick={() => model.setOrder(order)}>
          Shuffle again
        </Button>
      )}
      <Button
        icon={Download}
        disabled={tracks.length === 0}
        onClick={() => download('queue.m3u8', m3uText(tracks))}
      >
        Download {counted(tracks.length, 'track')}
      </Button>
    </>
  );
}
