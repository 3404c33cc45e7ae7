import { useValue } from '@patterns/observer/react';
import { ArrowRight, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Segmented } from '../ui/segmented.js';
import { model } from './model.js';

const NETWORKS = { DevTo: 'DEV', Medium: 'Medium' };
const RELATIONS = { friends: 'Friends', coworkers: 'Coworkers' };

export function Controls(): ReactNode {
  const audience = useValue(model.audience);
  const status = useValue(model.status);
  return (
    <div className="row loose apart">
      <div className="row">
        <Button
          look="primary"
          icon={ArrowRight}
          disabled={status.is !== 'ready'}
          onClick={() => void model.next()}
        >
          Next contact
        </Button>
        <Button icon={RotateCcw} onClick={() => model.startOver()}>
          Start over
        </Button>
      </div>
      <div className="row loose">
        <Segmented
          label="Network"
          options={NETWORKS}
          value={audience.network}
          onChange={(network) => model.beginWalk({ network })}
        />
        <Segmented
          label="To"
          options={RELATIONS}
          value={audience.relation}
          onChange={(relation) => model.beginWalk({ relation })}
        />
      </div>
    </div>
  );
}
