import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Form } from '../ui/form.js';
import { SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import type { FileSlot } from './file-model.js';
import type { FileWithAnswers } from './kept-file.js';
import type { FormQuestion } from './questions.js';
import type { Answers } from './upload.js';

interface Props {
  readonly slot: FileSlot;
  readonly attempt: FileWithAnswers;
  readonly questions: readonly FormQuestion[];
  readonly children?: ReactNode;
}

/** Reads the same file again, with more said about it. */
export function AnswerForm({ slot, attempt, questions, children }: Props): ReactNode {
  function readAgain(typed: Answers): void {
    const given = Object.entries({ ...attempt.answers, ...typed }).filter(([, text]) => text.trim() !== '');
    slot.open(attempt.file, Object.fromEntries(given));
  }
  return (
    <Form onSubmit={readAgain}>
      {questions.map(({ name, label, choices, example, suggestions }) => {
        const field = { name, label, defaultValue: attempt.answers[name] };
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
    </Form>
  );
}
