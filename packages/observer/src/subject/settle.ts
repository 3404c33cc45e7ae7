import { throwAll } from '../errors.js';
import type { Audience, Visit } from './audience.js';
import type { Dispatcher } from './dispatcher.js';

/** Sends `value` as `dispatcher.send` does, and settles once all that the observers returned has settled. */
export async function sendAndSettle(
  dispatcher: Dispatcher,
  audience: Audience,
  value: unknown,
): Promise<void> {
  const outcomes: Promise<unknown[]>[] = [];
  const kept: unknown[] = [];
  const start: Visit = ({ call }, value) =>
    outcomes.push(
      new Promise((resolve) => resolve(call(value))).then(
        () => [],
        (error: unknown) => [error],
      ),
    );
  // eslint-disable-next-line @typescript-eslint/await-thenable -- after one tick, a queued call has had its turn
  await dispatcher.send(audience, value, start, kept);
  // A feedback loop can arrive both ways, when an observer returns the nested call's promise.
  throwAll(
    (await Promise.all(outcomes))
      .flat()
      .filter((error) => !kept.includes(error))
      .concat(kept),
  );
}
