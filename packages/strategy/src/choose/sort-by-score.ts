import type { Attempt } from '../attempt.js';
import { refusePromise } from '../checks/promises.js';

type Score = number | bigint;

export interface Ranking {
  ranked: { name: string; value: unknown }[];
  attempts: Attempt[];
}

/** Sorts the attempts' values, lowest score first. An attempt whose value cannot be scored is replaced by a failed one. */
export function sortByScore(attempts: Attempt[], by: (value: unknown) => unknown): Ranking {
  const ranked: Ranking['ranked'] = [];
  const scores: Score[] = [];

  attempts.forEach((attempt, index) => {
    if (attempt.status !== 'ok') return;
    const { name, value } = attempt;
    try {
      insert(ranked, scores, { name, value }, checkScore(by(value)));
    } catch (error) {
      attempts[index] = { name, status: 'failed', error };
    }
  });
  return { ranked, attempts };
}

/** After any of the same score. For a handful of strategies, `sort` alone takes longer than all the rest of a ranking. */
function insert<Item>(items: Item[], scores: Score[], item: Item, score: Score): void {
  let place = items.length;
  for (; place > 0 && score < (scores[place - 1] as Score); place--) {
    items[place] = items[place - 1] as Item;
    scores[place] = scores[place - 1] as Score;
  }
  items[place] = item;
  scores[place] = score;
}

function checkScore(score: unknown): Score {
  if (typeof score === 'bigint') return score;
  if (typeof score === 'number' && !Number.isNaN(score)) return score;

  refusePromise(score, 'by');
  const got = Number.isNaN(score) ? 'NaN' : typeof score;
  throw new TypeError(`A score must be a number or a bigint; got ${got}.`);
}
