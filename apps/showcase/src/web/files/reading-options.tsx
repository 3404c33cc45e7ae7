import { useValue } from '@patterns/observer/react';
import { useState, type ReactNode } from 'react';
import type { QuestionField } from '../../scenarios/reading/question.js';
import type { Reading } from '../../scenarios/reading/reading.js';
import { quoted } from '../../scenarios/wording.js';
import { SelectField } from '../ui/select-field.js';
import { AnswerForm } from './answer-form.js';
import type { FileSlot, Loaded } from './file-model.js';
import { fieldName, formQuestion, OPTIONS } from './questions.js';

/** How a file was read, and the means to change that where its owner meant otherwise. */
export function ReadingOptions({ slot }: { slot: FileSlot }): ReactNode {
  const [loaded, reading] = [useValue(slot.loaded), useValue(slot.reading)];
  const [openFor, setOpenFor] = useState<Loaded<unknown>>();
  // Gone during a read, so that it comes back with the next file's own answers.
  if (!loaded || reading) return null;
  // An archive has a reading for each file in it, and most are alike.
  const formats = new Set(loaded.reading.map(formatOf));
  const columns = new Set(loaded.reading.flatMap(columnsOf));
  return (
    <div className="how-read note">
      {formats.size > 0 && <p>Read as {[...formats].join('; ')}.</p>}
      <details
        className="disclosure"
        onToggle={({ currentTarget }) => setOpenFor(currentTarget.open ? loaded : undefined)}
      >
        <summary className="note">Reading options</summary>
        {columns.size > 0 && <p>It took {[...columns].join(', ')}.</p>}
        {openFor === loaded && <OptionsForm slot={slot} loaded={loaded} />}
      </details>
    </div>
  );
}

function OptionsForm({ slot, loaded }: { slot: FileSlot; loaded: Loaded<unknown> }): ReactNode {
  const [added, setAdded] = useState<readonly QuestionField[]>([]);
  const names = new Set<QuestionField>([
    ...OPTIONS[slot.kind],
    loaded.reading[0]?.sheet === undefined ? 'encoding' : 'sheet',
    ...(Object.keys(loaded.answers) as QuestionField[]),
    ...added,
  ]);
  // It has a control of its own, in plain view.
  if (loaded.asked.some(({ field }) => field === 'playlist')) names.delete('playlist');
  const questions = [...names].map((name) => formQuestion(name, loaded.asked));
  const others = loaded.fields
    .map((field) => formQuestion(`column.${field}`))
    .filter(({ name }) => !names.has(name));
  return (
    <AnswerForm slot={slot} attempt={loaded} questions={questions}>
      {others.length > 0 && (
        <SelectField
          label="Name a column yourself"
          value=""
          options={[['', 'Choose a field'], ...others.map(({ name, label }) => [name, label] as const)]}
          onChange={(name) => setAdded([...added, name as QuestionField])}
        />
      )}
    </AnswerForm>
  );
}

function formatOf({ format, sheet, playlist, encoding }: Reading): string {
  const part = sheet ?? playlist;
  const place = part === undefined ? '' : `, from ${quoted(part)}`;
  return `${format}${place}${encoding === undefined ? '' : `, in ${encoding}`}`;
}

function columnsOf({ columns = {} }: Reading): string[] {
  return Object.entries(columns).map(([field, header]) => `the ${fieldName(field)} from ${quoted(header)}`);
}
