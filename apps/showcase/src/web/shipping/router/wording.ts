import type { TimedAttempt } from '@patterns/strategy';
import { causeOf } from '../../../causes.js';
import type { SentRequest } from '../../../scenarios/routing/requests.js';
import { numberText } from '../../../scenarios/wording.js';

const OUTCOMES: Readonly<Record<TimedAttempt['status'], string>> = {
  ok: 'answered',
  cancelled: 'was cancelled',
  failed: 'failed',
  timeout: 'timed out',
  skipped: 'was resting',
};

export function msText(ms: number | undefined): string {
  return ms === undefined ? '–' : `${numberText(Math.round(ms))} ms`;
}

/** "north failed, south answered: 270 ms". */
export function storyOf({ attempts, durationMs }: SentRequest): string {
  const outcomes = attempts.map(({ name, status }) => `${name} ${OUTCOMES[status]}`);
  return `${outcomes.join(', ')}: ${msText(durationMs)}`;
}

export function causesOf(unanswered: readonly SentRequest[]): string {
  const causes = unanswered.flatMap(({ attempts }) =>
    attempts.flatMap((attempt) => (attempt.status === 'failed' ? causeOf(attempt.error) : [])),
  );
  return [...new Set(causes)].join('; ') || 'each endpoint is resting, or timed out';
}
