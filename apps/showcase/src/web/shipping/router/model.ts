import { atom, batch, type Atom } from '@patterns/observer';
import { CarrierGateway, type Defences } from '../../../scenarios/routing/carrier-gateway.js';
import type { Figures } from '../../../scenarios/routing/requests.js';
import { sampleEndpoint, type Condition } from '../../../scenarios/routing/sample-endpoint.js';
import type { Carrier } from '../../../scenarios/shipping/carrier/carrier.js';
import type { Lesson } from '../../lesson/lesson.js';
import type { ExcerptName } from '../../source/excerpt.js';
import { Round } from './round.js';
import { storyOf } from './wording.js';

export const ENDPOINTS = ['north', 'south', 'west'] as const;
export type EndpointName = (typeof ENDPOINTS)[number];

export const ROUTER_EXCERPTS: readonly ExcerptName[] = [
  'CarrierGateway.constructor',
  'CarrierGateway.ask',
  'CarrierGateway.health',
];

/**
 * Every change starts a round, so that a round's figures are those of one setting. Only other defences need another
 * gateway: it is not told of an endpoint's condition, and finds that out by its calls.
 */
export class RouterModel {
  readonly conditions = atom<Record<EndpointName, Condition>>({ north: 'well', south: 'well', west: 'well' });
  readonly defences = atom<Defences>({ hedging: false, breaker: false });
  readonly round: Atom<Round>;
  /** Those of the last round that had any, to compare with. */
  readonly before = atom<Figures | undefined>(undefined);
  readonly #carrier: Carrier;
  readonly #lesson: Lesson;
  #gateway: CarrierGateway;

  constructor(carrier: Carrier, lesson: Lesson) {
    this.#carrier = carrier;
    this.#lesson = lesson;
    this.#gateway = this.#newGateway();
    this.round = atom(new Round(this.#gateway));
  }

  setCondition(name: EndpointName, condition: Condition): void {
    this.conditions.update((conditions) => ({ ...conditions, [name]: condition }));
    this.start();
  }

  setDefence(defence: keyof Defences, isOn: boolean): void {
    this.defences.update((defences) => ({ ...defences, [defence]: isOn }));
    this.#gateway = this.#newGateway();
    this.start();
  }

  start(): void {
    const figures = this.round.get().figures.get();
    batch(() => {
      this.stop();
      if (figures.requests > 0) this.before.set(figures);
      this.round.set(new Round(this.#gateway));
      this.round.get().start((request) => {
        this.#lesson.report('gateway.ask(shipment)', storyOf(request), ...ROUTER_EXCERPTS);
        const hasHedged = request.attempts.some(({ status }) => status === 'cancelled');
        if (hasHedged) this.#lesson.complete('hedge');
      });
    });
  }

  stop(): void {
    this.round.get().stop();
  }

  #newGateway(): CarrierGateway {
    const endpoints = ENDPOINTS.map(
      (name) => [name, sampleEndpoint(this.#carrier, () => this.conditions.get()[name])] as const,
    );
    return new CarrierGateway(Object.fromEntries(endpoints), this.defences.get());
  }
}
