import type { ReactNode } from 'react';
import type { ExcerptName } from '../source/excerpt.js';
import { SourcePanel } from '../source/source-panel.js';
import type { Lesson } from './lesson.js';
import { Steps } from './steps.js';
import './lesson.css';

interface Props {
  readonly pattern: string;
  readonly title: string;
  readonly idea: string;
  readonly lesson: Lesson;
  readonly excerpts: readonly ExcerptName[];
  /** While calls come by the second, a screen reader is spared them. */
  readonly quiet?: boolean;
  /** Where the visitor acts. The source stays in view: beside it or, on a narrow screen, docked below. */
  readonly stage: ReactNode;
  readonly children?: ReactNode;
}

export function LessonLayout({
  pattern,
  title,
  idea,
  lesson,
  excerpts,
  quiet,
  stage,
  children,
}: Props): ReactNode {
  return (
    <div className="lesson stack">
      <div className="intro">
        <h1>
          <span>{pattern}:</span> {title}
        </h1>
        <p className="muted">{idea}</p>
      </div>
      <Steps lesson={lesson} />
      <div className="stack">{stage}</div>
      <SourcePanel lesson={lesson} names={excerpts} quiet={quiet ?? false} />
      {children && <div className="stack">{children}</div>}
    </div>
  );
}
