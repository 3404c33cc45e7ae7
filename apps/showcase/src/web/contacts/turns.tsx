import { useValue } from '@patterns/observer/react';
import { useEffect, type ReactNode } from 'react';
import { Notice } from '../ui/notice.js';
import { Spinner } from '../ui/spinner.js';
import { useReveal } from '../ui/use-reveal.js';
import { model, type Turn } from './model.js';

export function Turns(): ReactNode {
  const turns = useValue(model.turns);
  const status = useValue(model.status);
  const list = useReveal<HTMLOListElement>(turns);
  // The list scrolls by itself, so that the newest message never pushes the button off the screen.
  useEffect(() => {
    list.current?.scrollTo(0, list.current.scrollHeight);
  }, [list, turns]);
  return (
    <>
      {turns.length === 0 && status.is === 'ready' && (
        <p className="empty">Nothing has been fetched for this walk. Press Next contact.</p>
      )}
      {turns.length > 0 && (
        <ol ref={list} className="turns" aria-label="Messages" tabIndex={0}>
          {turns.map((turn, index) => (
            <TurnRow key={index} turn={turn} />
          ))}
        </ol>
      )}
      {status.is === 'fetching' && <Spinner>Fetching…</Spinner>}
      {status.is === 'failed' && (
        <Notice tone="error" title="The walk has stopped" revealedBy={status}>
          <p>{status.cause} Start over to try again.</p>
        </Notice>
      )}
    </>
  );
}

function TurnRow({ turn: { message, fetched } }: { turn: Turn }): ReactNode {
  return (
    <li className="turn columns">
      <div>
        <strong>{message ? `@${message.to}` : 'The end'}</strong>
        <p className="muted">{message?.body ?? 'There is nobody else.'}</p>
      </div>
      <ul className="requests note stack tight">
        {fetched.map(({ kind, path, result }) => (
          <li key={path} className={`row apart request-${kind}`}>
            <code>GET /{path}</code> <span>{result}</span>
          </li>
        ))}
        {fetched.length === 0 && <li>No request</li>}
      </ul>
    </li>
  );
}
