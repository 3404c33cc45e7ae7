import type { Atom } from '@patterns/observer';
import { useValue } from '@patterns/observer/react';
import { useState, type ReactNode } from 'react';
import { surchargeIn } from '../../../scenarios/shipping/cards/card.js';
import { TextField } from '../../ui/text-field.js';

/** Prices follow each key. What is no percentage leaves the last one in force. */
export function SurchargeField({ surcharge }: { surcharge: Atom<string | undefined> }): ReactNode {
  const inForce = useValue(surcharge);
  const [text, setText] = useState(inForce?.replace('%', '') ?? '');
  const percentageOf = (typed: string): string | undefined =>
    surchargeIn(typed.replace(/[.,]?\s*%?\s*$/, '%'));
  const isValid = text.trim() === '' || percentageOf(text) !== undefined;
  return (
    <TextField
      label="Surcharge, %"
      inputMode="decimal"
      placeholder="Such as 18.5"
      value={text}
      problem={isValid ? undefined : `Give a percentage, such as 18.5. ${inForce ?? 'None'} still applies.`}
      onChange={(typed) => {
        setText(typed);
        surcharge.set(typed.trim() === '' ? undefined : (percentageOf(typed) ?? inForce));
      }}
    />
  );
}
