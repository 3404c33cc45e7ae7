import { useValue } from '@patterns/observer/react';
import { useTransition, type ReactNode } from 'react';
import { counted } from '../../../scenarios/wording.js';
import { Button } from '../../ui/button.js';
import { confirmed } from '../../ui/confirm.js';
import { Notice } from '../../ui/notice.js';
import { outbox } from './outbox.js';

export function LogFailure(): ReactNode {
  const failure = useValue(outbox.failure);
  const days = counted(useValue(outbox.waiting), 'day');
  const [isRetrying, start] = useTransition();

  async function discard(): Promise<void> {
    const detail = 'To save them after that, play their file again.';
    if (await confirmed({ title: `Discard ${days} that the log lacks?`, detail, action: 'Discard' }))
      outbox.discard();
  }

  if (failure === undefined) return null;
  return (
    <Notice
      tone="error"
      title={`The logger cannot save, and is holding on to ${days}`}
      detail={failure}
      revealedBy={failure}
    >
      <div className="row">
        <Button disabled={isRetrying} onClick={() => start(() => outbox.send())}>
          Try again
        </Button>
        <Button look="quiet" onClick={() => void discard()}>
          Discard them
        </Button>
      </div>
    </Notice>
  );
}
