import { useValue } from '@patterns/observer/react';
import type { StrategyHealth } from '@patterns/strategy';
import type { ReactNode } from 'react';
import { counted } from '../../../scenarios/wording.js';
import { Badge } from '../../ui/badge.js';
import { Segmented } from '../../ui/segmented.js';
import { model } from '../model.js';
import type { EndpointName } from './model.js';
import { msText } from './wording.js';

const CONDITIONS = { well: 'Well', slow: 'Slow', dead: 'Dead' };
const TONES = { well: 'neutral', slow: 'warning', dead: 'bad' };

/** What the visitor does to an endpoint, and what the router has made of it. */
export function Endpoint({ name }: { name: EndpointName }): ReactNode {
  const condition = useValue(model.router.conditions)[name];
  const health = useValue(useValue(model.router.round).health).find((each) => each.name === name);
  return (
    <div className={`endpoint box ${TONES[condition]}`} role="group" aria-label={name}>
      <h3>
        <code>{name}</code>
      </h3>
      {health && <Health health={health} />}
      <Segmented
        label={`Condition of ${name}`}
        options={CONDITIONS}
        value={condition}
        onChange={(next) => model.router.setCondition(name, next)}
      />
    </div>
  );
}

function Health({ health: { state, failures, latencyMs } }: { health: StrategyHealth }): ReactNode {
  const isFailing = failures > 0;
  return (
    <p className="caption number">
      {isFailing ? counted(failures, 'failure') : latencyMs !== undefined && msText(latencyMs)}{' '}
      {state === 'up' && isFailing ? (
        <Badge tone="bad">failing</Badge>
      ) : (
        <Badge tone={state === 'up' ? 'good' : 'accent'}>{state}</Badge>
      )}
    </p>
  );
}
