import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import type { FileSlot } from './file-model.js';
import type { FileWithAnswers } from './kept-file.js';
import type { FormQuestion } from './questions.js';

interface Props {
  readonly slot: FileSlot;
  readonly attempt: FileWithAnswers;
  readonly questions: readonly FormQuestion[];
  readonly children?: ReactNode;
}

/** Reads the same file again, with more said about it. */
export function AnswerForm({ slot, attempt, questions, children }: Props): ReactNode {
  const [answers, setAnswers] = useState(attempt.answers);
  return (
    <form
      className="field-row"
      onSubmit={(event) => {
        event.preventDefault();
        const given = Object.entries(answers).filter(([, answer]) => answer.trim() !== '');
        slot.open(attempt.file, Object.fromEntries(given));
      }}
    >
      {questions.map(({ name, label, choices, example, suggestions }) => {
        const field = {
          label,
          value: answers[name] ?? '',
          onChange: (answer: string) => setAnswers({ ...answers, [name]: answer }),
        };
        return choices ? (
          <SelectField key={name} {...field} options={[['', 'Not set'], ...choices]} />
        ) : (
          <TextField
            key={name}
            {...field}
            placeholder={example && `Such as ${example}`}
            suggestions={suggestions}
          />
        );
      })}
      {children}
      <Button type="submit" look="primary">
        Read again
      </Button>
    </form>
  );
}
