import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { likeForLikeText } from '../../scenarios/shipping/like-for-like.js';
import { Legend } from '../ui/legend.js';
import type { Totals } from './comparison.js';
import { model } from './model.js';
import { barsOf } from './totals-bars.js';
import './totals.css';

export function TotalsChart({ totals, isStale }: { totals: Totals; isStale: boolean }): ReactNode {
  const current = useValue(model.checkout.strategy);
  const bars = barsOf(totals);
  const longest = Math.max(...bars.map(({ length }) => length), Number.MIN_VALUE);
  return (
    <div className={isStale ? 'stack stale' : 'stack'}>
      <div
        className="chart total-bars muted"
        role="img"
        aria-label={bars.map(({ name, text }) => `${name}: ${text}`).join('; ')}
      >
        {bars.map(({ name, text, length, isPartial }) => (
          <div key={name} className="total-bar" data-current={name === current} data-partial={isPartial}>
            <span>{name}</span>
            <i style={{ width: `${(100 * length) / longest}%` }} />
            <span>{text}</span>
          </div>
        ))}
      </div>
      <Legend
        keys={{
          accent: 'The strategy that is set',
          faint: 'Faint where some prices are missing, and drawn by the orders in common',
        }}
      />
      {totals.likeForLike.length > 0 && (
        <ul className="note stack tight">
          {totals.likeForLike.map((each) => (
            <li key={each.strategy}>
              <strong>{each.strategy}</strong>: {likeForLikeText(each)}.
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
