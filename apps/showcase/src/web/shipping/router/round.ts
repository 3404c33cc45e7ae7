import { atom, batch, computed, type Atom, type Readable } from '@patterns/observer';
import type { StrategyHealth } from '@patterns/strategy';
import type { CarrierGateway } from '../../../scenarios/routing/carrier-gateway.js';
import { figuresOf, send, type Figures, type SentRequest } from '../../../scenarios/routing/requests.js';
import { SAMPLE_ORDER } from '../../../scenarios/shipping/sample-orders.js';
import { causesOf } from './wording.js';

export const REQUESTS_IN_A_ROUND = 100;
const MS_BETWEEN_REQUESTS = 250;

/** Steady traffic through one gateway. No request waits for another, as with a shop's customers. */
export class Round {
  /** In the order they were sent. Undefined while one is under way. */
  readonly requests = atom<readonly (SentRequest | undefined)[]>([]);
  readonly #ended = computed(() => this.requests.get().filter((request) => request !== undefined));
  readonly figures: Readable<Figures> = computed(() => figuresOf(this.#ended.get()));
  /** Why the requests since the last answer have had none. */
  readonly outage: Readable<string | undefined> = computed(() => {
    const ended = this.#ended.get();
    const unanswered = ended.slice(ended.findLastIndex(({ isAnswered }) => isAnswered) + 1);
    return unanswered.length > 0 ? causesOf(unanswered) : undefined;
  });
  readonly health: Atom<readonly StrategyHealth[]>;
  readonly isSending = atom(false);
  readonly #gateway: CarrierGateway;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(gateway: CarrierGateway) {
    this.#gateway = gateway;
    this.health = atom<readonly StrategyHealth[]>(gateway.health());
  }

  /** `onEnd` hears of each request that ends before the round is stopped. */
  start(onEnd: (request: SentRequest) => void): void {
    this.isSending.set(true);
    this.#timer = setInterval(() => void this.#sendNext(onEnd), MS_BETWEEN_REQUESTS);
    void this.#sendNext(onEnd);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.isSending.set(false);
  }

  async #sendNext(onEnd: (request: SentRequest) => void): Promise<void> {
    const index = this.requests.get().length;
    if (index === REQUESTS_IN_A_ROUND) {
      this.stop();
      return;
    }
    this.requests.update((requests) => [...requests, undefined]);

    const request = await send(this.#gateway, { order: SAMPLE_ORDER });
    batch(() => {
      this.requests.update((requests) => requests.with(index, request));
      this.health.set(this.#gateway.health());
      if (this.isSending.get()) onEnd(request);
    });
  }
}
