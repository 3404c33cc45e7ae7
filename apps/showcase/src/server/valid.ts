import type { HonoRequest } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import { nestsTooDeeply, TOO_DEEP } from '../readers/text/json.js';

/** What a request holds, checked. Anything else is a 400 that names the first fault. */
export function valid<T>(schema: z.ZodType<T>, given: unknown): T {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const [{ path, message } = { path: [], message: error.message }] = error.issues;
  throw new HTTPException(400, { message: `${z.core.toDotPath(path) || 'The request'}: ${message}` });
}

export function checkNesting(json: string): void {
  if (nestsTooDeeply(json)) throw new HTTPException(400, { message: `The request ${TOO_DEEP}.` });
}

/** The JSON body of a request, checked. A body that is no JSON is refused as a missing one. */
export async function validBody<T>(schema: z.ZodType<T>, request: HonoRequest): Promise<T> {
  checkNesting(await request.text().catch(() => ''));
  return valid(schema, await request.json().catch(() => undefined));
}
