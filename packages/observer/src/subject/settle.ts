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
  /** The errors of the calls nested in this one or, if it was queued and then discarded, the reason. */
  const sink: unknown[] = [];

  // A nested `send` only queues. The queue is worked off synchronously, so after one `await` it has had its turn.
  // eslint-disable-next-line @typescript-eslint/await-thenable, @typescript-eslint/no-confusing-void-expression -- see above
  await dispatcher.send(
    audience,
    value,
    ({ call }, value) =>
      outcomes.push(
        new Promise((resolve) => resolve(call(value))).then(
          () => [],
          // A feedback loop can arrive both ways, when an observer returns the nested call's promise.
          (error: unknown) => (sink.includes(error) ? [] : [error]),
        ),
      ),
    sink,
  );
  throwAll([...(await Promise.all(outcomes)), sink].flat());
}
