import type { TimedAttempt } from '../attempt.js';
import type { Call } from '../call/call.js';
import { onAbort } from '../call/on-abort.js';
import { isThenable, refusePromise, reportUnhandled } from '../checks/promises.js';
import type { Verdict } from './health/breaker.js';
import type { Failure } from './options.js';
import type { Permit } from './permit.js';
import type { Policy } from './policy.js';

type Success = Extract<TimedAttempt, { status: 'ok' }>;
type DeliveryEnd = 'complete' | 'aborted' | { readonly error: unknown };

/** If `countIf` throws, the failure counts all the same. */
export function judgeFailure(permit: Permit, failure: Failure, { countIf }: Policy): void {
  let verdict: Verdict = 'failure';
  try {
    if (countIf && !refusePromise(countIf(failure), 'countIf')) verdict = 'excused';
  } finally {
    permit.judge(verdict);
  }
}

/** A value that is still being delivered is judged when that ends. */
export function judgeValue(permit: Permit, success: Success, policy: Policy, call: Call): void {
  const delivery = deliveryOf(success.value, policy);
  if (delivery === undefined) return permit.judge('success');

  const { signal, clock } = call;
  const { name, startMs } = success;
  let isJudged = false;
  let stopListening: (() => void) | undefined;

  function judgeOnce(end: DeliveryEnd): void {
    if (isJudged) return;
    isJudged = true;
    stopListening?.();
    // The caller's abort is what fails a body that it has cancelled.
    if (end === 'aborted' || signal?.aborted) return permit.judge('neutral');
    if (end === 'complete') return permit.judge('success');
    const durationMs = (clock?.elapsedMs() ?? 0) - startMs;
    judgeFailure(permit, { name, status: 'failed', error: end.error, startMs, durationMs }, policy);
  }

  permit.noteHold();
  if (signal?.aborted) judgeOnce('aborted');
  else if (signal) stopListening = onAbort(signal, () => judgeOnce('aborted'));

  // The run has returned, so what `countIf` throws here is an unhandled rejection.
  void delivery.then(
    () => judgeOnce('complete'),
    (error: unknown) => judgeOnce({ error }),
  );
}

function deliveryOf(value: unknown, { holdUntil }: Policy): Promise<unknown> | undefined {
  try {
    const delivery = holdUntil?.(value);
    return isThenable(delivery) ? Promise.resolve(delivery) : undefined;
  } catch (error) {
    reportUnhandled(error);
    return undefined;
  }
}
