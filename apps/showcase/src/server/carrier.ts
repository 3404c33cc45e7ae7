import { Hono } from 'hono';
import * as z from 'zod';
import { sampleCarrier } from '../services/carrier/sample-carrier.js';
import { jsonLimit } from './body-limit.js';
import { validBody } from './valid.js';

const requestsSchema = z.array(z.unknown()).max(1000);

/** The sample carrier, for a list of rate requests: a browser spends far longer on a call than on an order. */
export function carrierRoutes(): Hono {
  const carrier = sampleCarrier();
  const ask = async (request: unknown): Promise<unknown> => {
    const reply = await carrier.request('/', { method: 'POST', body: JSON.stringify(request) });
    return reply.json().catch(() => ({ error: `The carrier answered with status ${reply.status}.` }));
  };

  const routes = new Hono();
  routes.post('/', jsonLimit, async (context) => {
    const requests = await validBody(requestsSchema, context.req);
    return context.json(await Promise.all(requests.map(ask)));
  });
  return routes;
}
