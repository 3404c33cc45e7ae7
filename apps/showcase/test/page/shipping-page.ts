import { onTestFinished } from 'vitest';
import { costText } from '../../src/scenarios/shipping/verdict.js';
import type { ShippingModel } from '../../src/web/shipping/model.js';
import { fileOf, openPage, read, until } from './open-page.js';

/** The model with its totals watched, as by a view: they are worked out only then. */
export const openShipping = () =>
  openPage(async () => {
    const { model } = await import('../../src/web/shipping/model.js');
    const unsubscribe = model.comparison.totals.subscribe(() => undefined);
    onTestFinished(() => unsubscribe());
    return model;
  });

export const readOrders = (model: ShippingModel, sheet: string) =>
  read(model.orders, fileOf('orders.csv', sheet));

export const readRates = (model: ShippingModel, rates: object) =>
  read(model.rates.file, fileOf('mine.json', JSON.stringify({ version: 1, ...rates })));

/** Types into the field of the rates that `path` leads to. */
export const typeRate = (model: ShippingModel, path: string[], text: string) =>
  model.rates.editor.type(JSON.stringify(path), text);

/** What the service answers for the order on show, once it has. */
export async function answerOf(model: ShippingModel) {
  const { answer, quoted } = await until(() => !model.awaitsFile.get() && model.checkout.priced.get());
  return answer.status === 'ok' ? `${costText(answer)} ${quoted.currency}` : answer.status;
}

/** The total of each strategy and of the cheapest, once nothing is about to change them. */
export async function totalsOf(model: ShippingModel) {
  await until(() => model.comparison.settled.get());
  const { strategies, chosen } = model.comparison.totals.get()[0]!;
  const each = strategies.map((total) => [total.strategy, costText(total)]);
  return Object.fromEntries([...each, ['cheapest', costText(chosen)]]);
}
