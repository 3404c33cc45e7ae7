import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { TextField } from '../../ui/text-field.js';
import { model } from '../model.js';

/** Whose history the open file goes to, and what it would do there. */
export function OwnerField(): ReactNode {
  const { days, forecast } = model;
  const name = useValue(days.ownerText);
  const people = useValue(days.saved.fetched).value?.people;
  const { text, isWarning } = useValue(forecast);
  if (name === undefined) return null;
  return (
    <div className={`field-row owner panel ${isWarning ? 'warning' : 'neutral'}`}>
      <TextField
        label="Save to the history of"
        aria-describedby="forecast"
        value={name}
        suggestions={people}
        onChange={(next) => days.setOwner(next)}
      />
      <p id="forecast">{text}</p>
    </div>
  );
}
