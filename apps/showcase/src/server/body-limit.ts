import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';

/** For the routes that take JSON. It is room for several lifetimes of days, or a hundred very long orders. */
export const jsonLimit: MiddlewareHandler = bodyLimit({
  maxSize: 16 * 1024 * 1024,
  onError: () => {
    throw new HTTPException(413, { message: 'The request is over the limit of 16 MB.' });
  },
});
