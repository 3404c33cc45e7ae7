import { useId, type ReactNode, type Ref } from 'react';
import './card.css';

interface Props {
  readonly ref?: Ref<HTMLElement>;
  /** Above the title, for what the title does not cover. */
  readonly lead?: ReactNode;
  readonly title: string;
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Card({ ref, lead, title, note, actions, children }: Props): ReactNode {
  const id = useId();
  return (
    <section ref={ref} className="card stack" aria-labelledby={id}>
      {lead}
      <div className="row apart">
        <div className="grow">
          <h2 id={id}>{title}</h2>
          {note && <p className="muted">{note}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
