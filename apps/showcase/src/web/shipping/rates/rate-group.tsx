import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { TextField } from '../../ui/text-field.js';
import type { RateEditor } from './rate-editor.js';
import type { RateField } from './rate-fields.js';

interface Props {
  readonly editor: RateEditor;
  readonly name: string;
  readonly fields: readonly RateField[];
}

export function RateGroup({ editor, name, fields }: Props): ReactNode {
  const drafts = useValue(editor.drafts);
  if (fields.length === 0) return null;
  return (
    <fieldset className="rate-group row">
      <legend>{name}</legend>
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
