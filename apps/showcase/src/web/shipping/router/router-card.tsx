import { useValue } from '@patterns/observer/react';
import { Play, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Figures } from '../../../scenarios/routing/requests.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Legend } from '../../ui/legend.js';
import { Stats, type Stat } from '../../ui/stats.js';
import { Switch } from '../../ui/switch.js';
import { model } from '../model.js';
import { Endpoint } from './endpoint.js';
import { ENDPOINTS } from './model.js';
import { Outage } from './outage.js';
import { REQUESTS_IN_A_ROUND } from './round.js';
import { Timeline } from './timeline.js';
import { msText } from './wording.js';
import './router.css';

const { router } = model;

export function RouterCard(): ReactNode {
  const round = useValue(router.round);
  const isSending = useValue(round.isSending);
  const { hedging, breaker } = useValue(router.defences);
  useEffect(() => () => router.stop(), []);
  return (
    <Card
      title="One carrier, three endpoints"
      note="A router picks the strategy for each request. The delays are made up."
      actions={
        <Button icon={isSending ? Square : Play} onClick={() => (isSending ? router.stop() : router.start())}>
          {isSending ? 'Stop sending' : `Send ${REQUESTS_IN_A_ROUND} requests`}
        </Button>
      }
    >
      <div className="endpoints">
        {ENDPOINTS.map((name) => (
          <Endpoint key={name} name={name} />
        ))}
      </div>
      <div className="defences">
        <div className="row">
          <Switch label="Hedging" checked={hedging} onChange={(isOn) => router.setDefence('hedging', isOn)} />
          <p className="caption">When one is slow, ask the next too.</p>
        </div>
        <div className="row">
          <Switch label="Breaker" checked={breaker} onChange={(isOn) => router.setDefence('breaker', isOn)} />
          <p className="caption">When one keeps failing, let it rest.</p>
        </div>
      </div>
      <Outage />
      <Timeline round={round} />
      <Legend keys={{ accent: 'Answered', plain: 'Lost to a hedge', bad: 'Failed' }} />
      <RouterStats />
    </Card>
  );
}

function RouterStats(): ReactNode {
  const now = useValue(useValue(router.round).figures);
  const before = useValue(router.before);
  const compared = (label: string, textOf: (figures: Figures) => string): Stat => ({
    label,
    value: textOf(now),
    detail: before && `was ${textOf(before)}`,
  });
  return (
    <div className="router-stats">
      <Stats
        stats={[
          compared('Median', ({ medianMs }) => msText(medianMs)),
          compared('p99', ({ p99Ms }) => msText(p99Ms)),
          compared('Calls for each request', ({ callsPerRequest }) => callsPerRequest?.toFixed(2) ?? '–'),
          { label: 'Answered', value: now.answered, detail: `of ${now.requests}` },
        ]}
      />
    </div>
  );
}
