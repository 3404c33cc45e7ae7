import { pauseAskedBy } from '../skip.js';
import type { Ticket, Verdict } from './health/breaker.js';
import type { Route } from './route.js';

/**
 * One attempt's place on its route: its slot, its share of `running` and its ticket with the breaker. The place is
 * given up last, so that whoever gets it next sees the verdict and the pause.
 */
export class Permit {
  /** Whether the strategy answered with `skipFor`. */
  hasPaused = false;

  readonly #route: Route;
  readonly #ticket: Ticket;
  #awaitsVerdict = true;
  /** Only under a quota, where the slot stays taken after a timeout: the provider goes on working. */
  #awaitsAnswer: boolean;

  constructor(route: Route) {
    this.#route = route;
    this.#ticket = route.record.begin();
    this.#awaitsAnswer = route.gate.isQuota;
    route.gate.enter();
  }

  /** The strategy has returned or thrown, perhaps long after its trial ended. */
  noteAnswer(answer: unknown): void {
    const { gate } = this.#route;
    const pause = pauseAskedBy(answer);
    if (pause) {
      this.hasPaused = true;
      gate.pause(pause.ms, pause.reason);
    }
    if (!this.#awaitsAnswer) return;
    this.#awaitsAnswer = false;
    this.#releaseIfDone();
  }

  /** Its verdict will wait for a value that is still being delivered, which no time limit covers. */
  noteHold(): void {
    this.#route.record.liftTimeLimit(this.#ticket);
  }

  judge(verdict: Verdict): void {
    const { record, gate } = this.#route;
    record.judge(this.#ticket, verdict);
    if (verdict === 'failure' && !record.isUp()) gate.askWaitersToReconsider();
    this.#awaitsVerdict = false;
    this.#releaseIfDone();
  }

  #releaseIfDone(): void {
    if (this.#awaitsVerdict || this.#awaitsAnswer) return;
    this.#route.record.end();
    this.#route.gate.leave();
  }
}
