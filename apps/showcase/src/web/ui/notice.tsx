import { CircleAlert, CircleCheck, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.js';
import { useReveal } from './use-reveal.js';
import './notice.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, question: CircleHelp, done: CircleCheck };

interface Props {
  readonly tone: keyof typeof ICONS;
  readonly title: string;
  readonly detail?: string | undefined;
  /** For one that answers a press: it is brought into view when this appears or changes. */
  readonly revealedBy?: unknown;
  readonly onDismiss?: () => void;
  readonly children?: ReactNode;
}

export function Notice({ tone, title, detail, revealedBy, onDismiss, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  const notice = useReveal<HTMLDivElement>(revealedBy);
  return (
    <div
      ref={notice}
      className={`notice panel ${tone}`}
      role={tone === 'error' || tone === 'question' ? 'alert' : 'status'}
    >
      <Icon aria-hidden />
      <div className="stack tight">
        <strong>{title}</strong>
        {detail && <p>{detail}</p>}
        {children}
      </div>
      {onDismiss && <Button look="quiet" icon={X} aria-label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
