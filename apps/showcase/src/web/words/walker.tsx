import { useValue } from '@patterns/observer/react';
import { ArrowLeft, ArrowRight, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { model, type Direction } from './model.js';
import '../ui/cursor.css';

const LOOKS = {
  straight: { mark: 'A', name: 'Straight cursor', icon: ArrowRight },
  reverse: { mark: 'B', name: 'Reverse cursor', icon: ArrowLeft },
};

export function Walker({ direction }: { direction: Direction }): ReactNode {
  const { cursor, given } = useValue(model.walks[direction]);
  const hasNext = cursor.hasNext();
  const { mark, name, icon } = LOOKS[direction];
  return (
    <div className={`panel stack accent cursor-${mark}`} role="group" aria-label={name}>
      <div className="row apart">
        <div className="row">
          <span className="cursor-mark">{mark}</span>
          <strong>{name}</strong>
          <code className="muted">hasNext(): {String(hasNext)}</code>
        </div>
        <div className="row">
          <Button icon={RotateCcw} disabled={given.length === 0} onClick={() => model.restart(direction)}>
            Start over
          </Button>
          <Button look="primary" icon={icon} disabled={!hasNext} onClick={() => model.next(direction)}>
            next()
          </Button>
        </div>
      </div>
      <p>
        <span className="muted">{given.length > 0 ? 'Gave:' : 'It has given nothing yet.'}</span>{' '}
        {given.join(', ')}
      </p>
    </div>
  );
}
