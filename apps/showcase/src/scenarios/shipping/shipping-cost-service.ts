import { StrategyContext, type RunOptions, type Skipped } from '@patterns/strategy';
import type { Order } from './order.js';
import type { Price, ShippingStrategy } from './shipping-strategy.js';

/** The Context: it prices orders without knowing how, so a new way to ship changes nothing here. */
export class ShippingCostService<Answer extends Price | Skipped = Price | Skipped> {
  readonly #context = new StrategyContext<Order, Answer | Promise<Answer>>();

  constructor(strategy?: ShippingStrategy<Answer>) {
    if (strategy) this.setStrategy(strategy);
  }

  setStrategy(strategy: ShippingStrategy<Answer>): void {
    this.#context.use(strategy);
  }

  async calculateShippingCost(order: Order, options?: RunOptions): Promise<Answer> {
    if (!this.#context.strategy) throw new Error('Shipping strategy not set.');
    return await this.#context.run(order, options);
  }
}
