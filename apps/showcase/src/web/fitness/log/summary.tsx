import { useValue } from '@patterns/observer/react';
import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import { model } from '../model.js';
import type { Run } from '../run.js';
import { outbox } from './outbox.js';

export function LogSummary({ run }: { run: Run }): ReactNode {
  const saved = useValue(run.store.saved);
  const waiting = useValue(outbox.waiting);
  const count = saved && !saved.isUndone ? saved.days : 0;
  return (
    <>
      <Database aria-hidden />
      <p>
        {useValue(run.played) === 0 ? (
          'Nothing played yet'
        ) : (
          <>
            <strong className="number">{count.toLocaleString('en-US')}</strong> saved
          </>
        )}
        {waiting > 0 && <span className="waiting">, {waiting.toLocaleString('en-US')} waiting</span>}
      </p>
      <p>{useValue(model.loggerNote)}</p>
    </>
  );
}
