import { throwAll } from '../errors.js';
import type { Audience } from './audience.js';
import type { Dispatcher } from './dispatcher.js';

/** Sends `value` as `dispatcher.send` does, and settles once all that the observers returned has settled. */
export async function sendAndSettle(
  dispatcher: Dispatcher,
  audience: Audience,
  value: unknown,
): Promise<void> {
  /** For each observer, its error or nothing. */
  const outcomes: Promise<unknown[]>[] = [];
  /** The errors of the calls nested in this one. */
  const kept: unknown[] = [];

  // eslint-disable-next-line @typescript-eslint/await-thenable, @typescript-eslint/no-confusing-void-expression -- one tick later, even a queued call has had its turn
  await dispatcher.send(
    audience,
    value,
    ({ call }, value) =>
      outcomes.push(
        new Promise((resolve) => resolve(call(value))).then(
          () => [],
          // A feedback loop can arrive both ways, when an observer returns the nested call's promise.
          (error: unknown) => (kept.includes(error) ? [] : [error]),
        ),
      ),
    kept,
  );
  throwAll([...(await Promise.all(outcomes)), kept].flat());
}
