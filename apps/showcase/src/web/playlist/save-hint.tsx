import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { hasRelativeLocation } from '../../scenarios/playlist/track.js';
import { counted } from '../../scenarios/wording.js';
import { model } from './model.js';

export function SaveHint(): ReactNode {
  const tracks = useValue(model.playable);
  const unlocated = tracks.filter(({ location }) => location === undefined).length;
  const command = useValue(model.command);
  return (
    <p className="save-hint note">
      Download saves the queue as M3U, less the skipped tracks.
      {unlocated > 0 && ` Players will skip ${counted(unlocated, 'track')} without a location.`}
      {tracks.some(hasRelativeLocation) &&
        ' It has relative locations, so keep it in your playlist’s folder.'}
      {command && (
        <>
          {' '}
          The command writes the same queue: <br />
          <code>{command}</code>
        </>
      )}
    </p>
  );
}
