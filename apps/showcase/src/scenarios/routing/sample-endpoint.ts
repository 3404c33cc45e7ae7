import { CarrierDownError, type Carrier } from '../shipping/carrier/carrier.js';

export type Condition = 'well' | 'slow' | 'dead';

// A dead one fails before a hedge is due. One that always lost to a hedge would be cancelled, and never rest.
const DELAYS_MS: Readonly<Record<Condition, readonly [least: number, most: number]>> = {
  well: [95, 135],
  slow: [700, 850],
  dead: [170, 190],
};

/** A made-up network between the caller and `carrier`. */
export function sampleEndpoint(carrier: Carrier, conditionNow: () => Condition): Carrier['ratesFor'] {
  return async (shipment, options) => {
    const condition = conditionNow();
    const [least, most] = DELAYS_MS[condition];
    await new Promise((resolve) => setTimeout(resolve, least + Math.random() * (most - least)));
    options.signal?.throwIfAborted();
    if (condition === 'dead') throw new CarrierDownError('the connection was refused');
    return carrier.ratesFor(shipment, options);
  };
}
