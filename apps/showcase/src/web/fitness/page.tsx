import { fromEvent } from '@patterns/observer';
import { useValue } from '@patterns/observer/react';
import { useEffect, type ReactNode } from 'react';
import { LessonLayout } from '../lesson/lesson-layout.js';
import { DaysCard } from './days-card.js';
import { HistoryCard, HistoryOutcome } from './log/history-card.js';
import { model } from './model.js';
import { MonthsCard } from './months-card.js';
import { SourceCard } from './source-card.js';
import { StageCard } from './stage-card.js';
import './fitness.css';

export default function FitnessPage(): ReactNode {
  const run = useValue(model.run);
  // Leaving the page pauses the replay.
  useEffect(() => () => model.playing.set(false), []);
  // The command, or another tab, may have changed the history while the visitor was away.
  useEffect(() => fromEvent(window, 'focus').subscribe(model.days.saved.fetched.refresh), []);
  return (
    <LessonLayout
      pattern="Observer"
      title="tell everyone, know no one"
      idea="A step tracker announces each reading to whoever has signed up. It knows nothing of what they do, so they can join, leave or fail without troubling it or each other."
      lesson={model.lesson}
      quiet={useValue(model.playing)}
      excerpts={[
        'FitnessData.notifyObservers',
        `FitnessData.${useValue(model.lastWiring)}`,
        'LiveActivityDisplay.update',
        'GoalNotifier.update',
        'ProgressLogger.update',
      ]}
      stage={
        <>
          <SourceCard run={run} />
          <StageCard run={run} />
        </>
      }
    >
      <DaysCard run={run} />
      <MonthsCard run={run} />
      <HistoryOutcome />
      <HistoryCard />
    </LessonLayout>
  );
}
