import { useValue } from '@patterns/observer/react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from './button.js';
import { asked } from './confirm.js';
import './confirm-dialog.css';

export function ConfirmDialog(): ReactNode {
  const question = useValue(asked);
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  // It stays in the document, since closing it is what hands the focus back.
  useLayoutEffect(() => (question ? dialog.current?.showModal() : dialog.current?.close()), [question]);
  return (
    <dialog
      ref={dialog}
      className="confirm"
      aria-labelledby={id}
      aria-describedby={`${id}-detail`}
      onCancel={() => question?.answer(false)}
    >
      {question && (
        <>
          <h2 id={id}>{question.title}</h2>
          <p id={`${id}-detail`} className="muted">
            {question.detail}
          </p>
          <div className="row">
            <Button onClick={() => question.answer(false)}>Cancel</Button>
            <Button look="primary" onClick={() => question.answer(true)}>
              {question.action}
            </Button>
          </div>
        </>
      )}
    </dialog>
  );
}
