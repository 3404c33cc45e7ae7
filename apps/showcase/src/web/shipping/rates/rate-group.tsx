import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import type { StrategyEntry } from '../../../scenarios/shipping/rates/rates-file.js';
import { TextField } from '../../ui/text-field.js';
import { model } from '../model.js';
import { fieldsOf } from './rate-fields.js';

export function RateGroup({ strategy }: { strategy: StrategyEntry }): ReactNode {
  const { editor } = model.rates;
  const fields = fieldsOf(strategy);
  const drafts = useValue(editor.drafts);
  if (fields.length === 0) return null;
  return (
    <fieldset className="rate-group row">
      <legend>{strategy.name}</legend>
      {fields.map(({ id, label, value }) => {
        const { text = value, problem } = drafts.get(id) ?? {};
        return (
          <TextField
            key={id}
            label={label}
            inputMode="decimal"
            value={text}
            problem={problem && `${problem}. ${value} still applies.`}
            onChange={(typed) => editor.type(id, typed)}
            onBlur={() => editor.commit()}
            onKeyDown={({ key }) => {
              if (key === 'Enter') editor.commit();
            }}
          />
        );
      })}
    </fieldset>
  );
}
