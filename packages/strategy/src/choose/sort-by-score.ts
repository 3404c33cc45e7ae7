import type { Attempt } from '../attempt.js';
import { refusePromise } from '../checks/promises.js';

/** Up to here, sorting by insertion takes a sixth or more off a whole ranking: the built-in sort is slow to start. */
const FEW = 16;

type Score = number | bigint;

interface Scored {
  name: string;
  value: unknown;
  score: Score;
}

export interface Ranking {
  ranked: { name: string; value: unknown }[];
  attempts: Attempt[];
}

/** Sorts the attempts' values, lowest score first. An attempt whose value cannot be scored is replaced by a failed one. */
export function sortByScore(attempts: Attempt[], by: (value: unknown) => unknown): Ranking {
  const scored: Scored[] = [];

  attempts.forEach((attempt, index) => {
    if (attempt.status !== 'ok') return;
    const { name, value } = attempt;
    try {
      scored.push({ name, value, score: checkScore(by(value)) });
    } catch (error) {
      attempts[index] = { name, status: 'failed', error };
    }
  });

  if (scored.length > FEW) scored.sort(lowestFirst);
  else sortByInsertion(scored);
  return { ranked: scored.map(({ name, value }) => ({ name, value })), attempts };
}

/** Compared, not subtracted: scores may be infinite, or mix numbers with bigints. */
function lowestFirst(a: Scored, b: Scored): number {
  if (a.score < b.score) return -1;
  return a.score > b.score ? 1 : 0;
}

function sortByInsertion(items: Scored[]): void {
  items.forEach((item, index) => {
    let place = index;
    for (; place > 0 && item.score < (items[place - 1] as Scored).score; place--) {
      items[place] = items[place - 1] as Scored;
    }
    items[place] = item;
  });
}

function checkScore(score: unknown): Score {
  if (typeof score === 'bigint') return score;
  if (typeof score === 'number' && !Number.isNaN(score)) return score;

  refusePromise(score, 'by');
  const got = Number.isNaN(score) ? 'NaN' : typeof score;
  throw new TypeError(`A score must be a number or a bigint; got ${got}.`);
}
