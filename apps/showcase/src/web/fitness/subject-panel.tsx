import { useValue } from '@patterns/observer/react';
import { ChevronsRight, Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { Segmented } from '../ui/segmented.js';
import { dayName } from './dates.js';
import { model } from './model.js';
import type { Run } from './run.js';

const SPEEDS: Record<string, string> = { 1: '1', 5: '5', 30: '30' };

/** `onPress` is told of a press on any of the buttons that move the replay. */
export function SubjectPanel({ run, onPress }: { run: Run; onPress: () => void }): ReactNode {
  const playing = useValue(model.playing);
  const speed = useValue(model.daysASecond);
  const setSpeed = (days: string): void => model.daysASecond.set(Number(days));
  const played = useValue(run.played);
  const errors = useValue(run.errors);
  const today = run.days[played - 1];
  const mayPlay = useValue(model.mayPlay);
  const mayStep = mayPlay && played < run.days.length;
  return (
    <div className="subject panel stack accent" role="group" aria-label="FitnessData">
      <div className="row apart">
        <h3 className="row">
          <code>FitnessData</code>
          {errors > 0 && <Badge tone="bad">caught {counted(errors, 'error')}</Badge>}
        </h3>
        <p className="number">
          {today ? `${dayName(today.date)} · ${counted(today.steps, 'step')}` : 'No day played yet'}
        </p>
      </div>
      <progress aria-label="Days played" value={played} max={run.days.length} />
      <div className="row loose apart">
        <div className="row" onClick={onPress}>
          <Button
            look="primary"
            icon={playing ? Pause : Play}
            disabled={!mayPlay}
            onClick={() => (playing ? model.playing.set(false) : model.play())}
          >
            {playing ? 'Pause' : 'Play'}
          </Button>
          <Button icon={StepForward} disabled={!mayStep} onClick={() => model.advance(1)}>
            One day
          </Button>
          <Button icon={ChevronsRight} disabled={!mayStep} onClick={() => model.advance(Infinity)}>
            All days
          </Button>
          <Button
            icon={RotateCcw}
            aria-label="Start over"
            title="Start over"
            disabled={played === 0}
            onClick={() => model.restart()}
          />
        </div>
        <Segmented label="Days a second" options={SPEEDS} value={String(speed)} onChange={setSpeed} />
      </div>
    </div>
  );
}
