import { useValue } from '@patterns/observer/react';
import { Fragment, type ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { Notice } from '../ui/notice.js';
import { AnswerForm } from './answer-form.js';
import type { FileSlot } from './file-model.js';
import { isTooLargeToKeep } from './kept-file.js';
import { formQuestion } from './questions.js';

/** What the reader doubted in the file in use, each with the question that would settle it. */
export function Warnings({ slot }: { slot: FileSlot }): ReactNode {
  const loaded = useValue(slot.loaded);
  const isBusy = useValue(slot.isBusy);
  if (!loaded) return null;

  const notices = [...loaded.notices];
  if (isTooLargeToKeep(loaded.file)) {
    notices.push({ problem: 'It is too large to keep in this browser: after a reload, open it again.' });
  }
  if (notices.length === 0) return null;
  return (
    <Notice tone="warning" title={`${loaded.file.name} was read with ${counted(notices.length, 'warning')}`}>
      {notices.map(({ problem, question }, index) => (
        <Fragment key={index}>
          <p>
            {problem}
            {question?.condition && !isBusy && ` ${question.condition}:`}
          </p>
          {question && !isBusy && (
            <AnswerForm slot={slot} attempt={loaded} questions={[formQuestion(question.field, [question])]} />
          )}
        </Fragment>
      ))}
    </Notice>
  );
}
