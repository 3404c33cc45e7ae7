import type { HonoRequest } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';

/** What a request holds, checked. Anything else is a 400 that names the first fault. */
export function valid<T>(schema: z.ZodType<T>, given: unknown): T {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const [{ path, message } = { path: [], message: error.message }] = error.issues;
  throw new HTTPException(400, { message: `${z.core.toDotPath(path) || 'The request'}: ${message}` });
}

/** The JSON body of a request, checked. A body that is no JSON is refused as a missing one. */
export async function validBody<T>(schema: z.ZodType<T>, request: HonoRequest): Promise<T> {
  return valid(schema, await request.json().catch(() => undefined));
}
