import type { ReactNode } from 'react';
import type { Turn } from './model.js';

export function TurnRow({ turn: { message, fetched } }: { turn: Turn }): ReactNode {
  return (
    <li className="turn">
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
