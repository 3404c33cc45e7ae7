import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { Switch } from '../ui/switch.js';
import { model } from './model.js';
import type { ObserverSlot } from './observer-slot.js';

const TONES = { listening: 'accent', throwing: 'bad', detached: 'neutral' };

export function ObserverCard({ slot, children }: { slot: ObserverSlot; children: ReactNode }): ReactNode {
  const attached = useValue(slot.attached);
  const throwing = useValue(slot.throwing);
  const heard = useValue(slot.daysHeard);
  const state = !attached ? 'detached' : throwing ? 'throwing' : 'listening';
  return (
    <div className={`observer box ${TONES[state]}`} role="group" aria-label={slot.name}>
      {/* A new element for each day, so that its animation runs again. */}
      {heard > 0 && <span key={heard} className="pulse" />}
      <div className="observer-heading">
        <h3>
          <code>{slot.name}</code>
        </h3>
        <p className="caption number">
          {state} · heard {counted(heard, 'day')}
        </p>
      </div>
      <div className="observer-output caption">{children}</div>
      <div className="observer-switches row apart">
        <Switch label="Attached" checked={attached} onChange={(next) => model.setAttached(slot, next)} />
        <Switch harmful label="Throws" checked={throwing} onChange={slot.throwing.set} />
      </div>
    </div>
  );
}
