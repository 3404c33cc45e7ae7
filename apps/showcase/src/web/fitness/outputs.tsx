// What each of the three observers has made of the days that it was told.

import { useValue } from '@patterns/observer/react';
import { Database, Trophy } from 'lucide-react';
import type { ReactNode } from 'react';
import { numberText } from '../../scenarios/wording.js';
import { dayName } from './dates.js';
import { outbox } from './log/outbox.js';
import { model } from './model.js';
import type { Run } from './run.js';
import './outputs.css';

const CIRCLE = { cx: 50, cy: 50, r: 45, pathLength: 1 };

export function GoalRing({ run }: { run: Run }): ReactNode {
  const displayed = useValue(run.displayed);
  const steps = displayed?.reading.steps ?? 0;
  const share = Math.min(1, steps / run.goal);
  return (
    <div className="ring" role="img" aria-label={displayed?.text ?? 'No reading yet'} title={displayed?.text}>
      <svg viewBox="0 0 100 100">
        <circle {...CIRCLE} />
        <circle {...CIRCLE} className="ring-fill" opacity={steps > 0 ? 1 : 0} strokeDashoffset={1 - share} />
      </svg>
      <p>
        <Figure value={steps} /> of {numberText(run.goal)}
      </p>
    </div>
  );
}

export function Announcement({ run }: { run: Run }): ReactNode {
  const latest = useValue(run.announced);
  const isToday = run.days[useValue(run.played) - 1]?.date === latest?.reading.date;
  const said = latest && `${latest.text}\n${dayName(latest.reading.date)}`;
  return (
    <>
      <Trophy className={latest && isToday ? 'lit' : ''} aria-hidden />
      <p>
        <Figure value={useValue(run.announcements)} /> announced
      </p>
      <p>{said ?? 'Speaks once a day, when the goal is met.'}</p>
    </>
  );
}

export function LogSummary({ run }: { run: Run }): ReactNode {
  const saved = useValue(model.savedDays);
  const waiting = useValue(outbox.waiting);
  const hasPlayed = useValue(run.played) > 0;
  return (
    <>
      <Database aria-hidden />
      <p>
        {hasPlayed && <Figure value={saved} />}
        {hasPlayed ? ' saved' : 'Nothing played yet'}
        {waiting > 0 && <span className="waiting">, {numberText(waiting)} waiting</span>}
      </p>
      <p>{useValue(model.loggerNote)}</p>
    </>
  );
}

function Figure({ value }: { value: number }): ReactNode {
  return <strong className="number">{numberText(value)}</strong>;
}
