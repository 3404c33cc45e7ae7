import { useValue } from '@patterns/observer/react';
import type { CSSProperties, ReactNode } from 'react';
import type { SentRequest } from '../../../scenarios/routing/requests.js';
import type { Round } from './round.js';
import { storyOf } from './wording.js';
import './timeline.css';

const ROWS = 9;
const AXIS_MS = 1000;

/** The latest requests, a row each. A new one takes the oldest one's row, so that the rest hold still. */
export function Timeline({ round }: { round: Round }): ReactNode {
  const requests = useValue(round.requests);
  const { medianMs, p99Ms } = useValue(round.figures);
  const latest = [...requests.entries()].slice(-ROWS);
  return (
    <div className="timeline">
      <ol aria-label="The latest requests" style={{ gridTemplateRows: `repeat(${ROWS}, 22px)` }}>
        {latest.map(([index, request]) => (
          <li key={index} data-number={index + 1} style={{ gridRow: (index % ROWS) + 1 }}>
            {request ? <Attempts request={request} /> : <span className="attempt pending" />}
          </li>
        ))}
      </ol>
      {requests.length === 0 && (
        <p className="muted">Make an endpoint slow or dead, and the requests begin.</p>
      )}
      {medianMs !== undefined && <Mark name="median" ms={medianMs} />}
      {p99Ms !== undefined && <Mark name="p99" ms={p99Ms} />}
      <div className="timeline-axis number" aria-hidden>
        {['0', '250', '500', '750', '1,000 ms'].map((tick) => (
          <span key={tick}>{tick}</span>
        ))}
      </div>
    </div>
  );
}

function Attempts({ request }: { request: SentRequest }): ReactNode {
  const bars = request.isAnswered
    ? request.attempts.filter(({ status }) => status !== 'skipped')
    : [{ name: 'no answer', status: 'failed', startMs: 0, durationMs: request.durationMs }];
  return (
    <div role="img" aria-label={storyOf(request)} title={storyOf(request)}>
      {bars.map(({ name, status, startMs, durationMs }) => (
        <span key={name} className={`attempt ${status}`} style={placeOf(startMs, durationMs)}>
          {name}
        </span>
      ))}
    </div>
  );
}

function Mark({ name, ms }: { name: string; ms: number }): ReactNode {
  return (
    <span className={`timeline-mark ${name}`} style={{ left: shareOfAxis(ms) }} aria-hidden>
      <span>{name}</span>
    </span>
  );
}

function placeOf(startMs: number, durationMs: number): CSSProperties {
  return { left: shareOfAxis(startMs), right: `calc(100% - ${shareOfAxis(startMs + durationMs)})` };
}

function shareOfAxis(ms: number): string {
  return `${100 * Math.min(ms / AXIS_MS, 1)}%`;
}
