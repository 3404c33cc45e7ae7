import { useState, type ReactNode } from 'react';
import { Card } from '../ui/card.js';
import { useReveal } from '../ui/use-reveal.js';
import { LogFailure } from './log/failure.js';
import { OwnerField } from './log/owner-field.js';
import { model } from './model.js';
import { ObserverCard } from './observer-card.js';
import { Announcement, GoalRing, LogSummary } from './outputs.js';
import type { Run } from './run.js';
import { SubjectPanel } from './subject-panel.js';
import './observers.css';

export function StageCard({ run }: { run: Run }): ReactNode {
  const { display, notifier, logger } = model.slots;
  const [presses, setPresses] = useState(0);
  const stage = useReveal<HTMLDivElement>(presses);
  return (
    <Card title="One subject, three observers">
      <OwnerField />
      <div ref={stage}>
        <SubjectPanel run={run} onPress={() => setPresses(presses + 1)} />
        <div className="observers">
          <ObserverCard slot={display}>
            <GoalRing run={run} />
          </ObserverCard>
          <ObserverCard slot={notifier}>
            <Announcement run={run} />
          </ObserverCard>
          <ObserverCard slot={logger}>
            <LogSummary run={run} />
          </ObserverCard>
        </div>
      </div>
      <LogFailure />
    </Card>
  );
}
