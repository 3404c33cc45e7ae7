import type { ReactNode } from 'react';
import type { QuestionField } from '../../scenarios/reading/question.js';
import { SCENARIOS } from '../app/scenarios.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { AnswerForm } from './answer-form.js';
import type { FileSlot } from './file-model.js';
import { handOver } from './hand-over.js';
import type { ReadRequest } from './incoming-file.js';
import { formQuestion } from './questions.js';
import type { Refused } from './upload.js';

interface Props {
  readonly slot: FileSlot;
  readonly refused: ReadRequest & Refused;
  readonly children?: ReactNode;
}

export function Refusal({ slot, refused, children }: Props): ReactNode {
  const { file, answers, asked, notice, isRetryable } = refused;
  const { problem, question, belongsTo } = notice;
  const home = SCENARIOS.find(({ hash }) => hash === `#${belongsTo ?? ''}`);
  // An earlier answer may be the fault, so it can be changed here too.
  const names = new Set(Object.keys(answers) as QuestionField[]);
  if (question) names.add(question.field);
  const questions = [...names].map((name) => formQuestion(name, asked));
  const isAsking = question !== undefined && belongsTo === undefined;
  return (
    <Notice
      tone={isAsking ? 'question' : 'error'}
      title={`${file.name} ${isAsking ? 'needs an answer from you' : 'was not loaded'}`}
      detail={problem}
      revealedBy={refused}
      onDismiss={() => slot.dismiss()}
    >
      {belongsTo && home && (
        <a
          href={home.hash}
          onClick={() => {
            handOver(file, belongsTo);
            slot.dismiss();
          }}
        >
          Open it on {home.label}
        </a>
      )}
      {question?.condition && <p>{question.condition}:</p>}
      {questions.length > 0 ? (
        <AnswerForm slot={slot} attempt={refused} questions={questions} />
      ) : (
        isRetryable && <Button onClick={() => slot.open(file)}>Try again</Button>
      )}
      {children}
    </Notice>
  );
}
