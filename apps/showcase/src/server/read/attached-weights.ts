import * as z from 'zod';
import { UserError } from '../../errors.js';
import { skuKey, type SkuWeights } from '../../readers/orders/sku-weights.js';
import { checkNesting, valid } from '../valid.js';

const LINE_END = 0x0a;
const MOST_BYTES = 32 * 1024 * 1024;

const weightsSchema = z.array(z.tuple([z.string(), z.string().regex(/^\d{1,200}(\.\d{1,200})?$/)]));

export interface WeightsAndFile {
  readonly weights: SkuWeights;
  readonly file: AsyncIterable<Uint8Array>;
}

/**
 * Weights are too many for a query, and the server remembers no visitor. So they come before the orders, as
 * the body's first line: the JSON that `/api/read/weights` gave.
 */
export async function takeWeights(body: AsyncGenerator<Uint8Array>): Promise<WeightsAndFile> {
  const line: Uint8Array[] = [];
  let size = 0;
  for (let step = await body.next(); !step.done; step = await body.next()) {
    const chunk = step.value;
    const end = chunk.indexOf(LINE_END);
    line.push(end < 0 ? chunk : chunk.subarray(0, end));
    if (end >= 0) return { weights: weightsIn(line), file: prepend(chunk.subarray(end + 1), body) };
    size += chunk.length;
    if (size > MOST_BYTES) throw new UserError('These are too many weights for the page. Use the command.');
  }
  throw new UserError('No file follows the weights.');
}

function weightsIn(line: readonly Uint8Array[]): SkuWeights {
  const text = Buffer.concat(line).toString();
  checkNesting(text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new UserError('The line of weights before the file is not JSON.');
  }
  return new Map(valid(weightsSchema, json).map(([sku, kg]) => [skuKey(sku), kg]));
}

async function* prepend<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}
