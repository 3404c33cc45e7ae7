import { skip, type Skipped } from '@patterns/strategy';
import Big from 'big.js';
import type { Decimal } from '../money.js';
import type { Order } from '../order.js';
import { priceOf, type Price, type ShippingStrategy } from '../shipping-strategy.js';

/** Nothing to pay for an order that is worth enough. */
export class FreeShipping implements ShippingStrategy {
  readonly #least: Big;
  readonly #tooLittle: Skipped;
  readonly #reason: string;

  constructor({ fromValue }: { fromValue: Decimal }) {
    this.#least = Big(fromValue);
    this.#tooLittle = skip(`the value is under ${fromValue}`);
    this.#reason = `the value is ${fromValue} or more`;
  }

  execute(order: Order): Price | Skipped {
    if (order.value === undefined) return skip('the order has no value');
    return this.#least.gt(order.value) ? this.#tooLittle : priceOf(order, '0.00', this.#reason);
  }
}
