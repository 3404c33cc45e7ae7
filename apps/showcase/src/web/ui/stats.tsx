import type { ReactNode } from 'react';
import './stats.css';

export interface Stat {
  readonly label: string;
  readonly value: string | number;
  readonly detail?: ReactNode;
}

export function Stats({ stats }: { stats: readonly Stat[] }): ReactNode {
  return (
    <dl className="stats caption">
      {stats.map(({ label, value, detail }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <strong className="number">{value.toLocaleString('en-US')}</strong> {detail}
          </dd>
        </div>
      ))}
    </dl>
  );
}
