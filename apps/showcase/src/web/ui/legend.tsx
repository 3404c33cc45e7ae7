import type { ReactNode } from 'react';
import './chart.css';

type Swatch = 'accent' | 'plain' | 'faint' | 'bad';

export function Legend({ keys }: { keys: Partial<Record<Swatch, string>> }): ReactNode {
  return (
    <ul className="legend caption row loose">
      {Object.entries(keys).map(([swatch, meaning]) => (
        <li key={swatch} className={`swatch-${swatch}`}>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
