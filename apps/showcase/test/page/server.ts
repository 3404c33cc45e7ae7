import { vi } from 'vitest';
import * as legacyEncoding from '../../src/readers/text/legacy-encoding.js';
import * as workbook from '../../src/readers/workbook/read-workbook.js';
import { createApp } from '../../src/server/app.js';

const HOST = '127.0.0.1';

/** `pass` lets the server answer the request. */
type Interceptor = (request: Request, pass: () => Promise<Response>) => Response | Promise<Response>;

/** The server's app behind a `fetch` that needs no socket, and that a test can watch, hold and break. */
export function serverInProcess(historyPath: string) {
  // The app loads these on demand. New copies, made for a tab, would throw errors of classes that it does not know.
  vi.doMock('../../src/readers/text/legacy-encoding.js', () => legacyEncoding);
  vi.doMock('../../src/readers/workbook/read-workbook.js', () => workbook);

  const app = createApp(new Map(), historyPath);
  const interceptors = new Set<{ path: RegExp; answer: Interceptor }>();
  const requests: { path: string; body: unknown }[] = [];

  /** Answers the requests whose path and query match, until the function that it returns is called. */
  function intercept(path: RegExp, answer: Interceptor) {
    const interceptor = { path, answer };
    interceptors.add(interceptor);
    return () => void interceptors.delete(interceptor);
  }

  return {
    /** All that were sent, oldest first. */
    requests,
    intercept,

    /** Fails requests as a stopped server does, until the function that it returns is called. */
    stop: (path = /./) => intercept(path, () => Promise.reject(new TypeError('Failed to fetch'))),

    /** Keeps requests waiting, until the function that it returns is called. */
    hold(path = /./) {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      const stopHolding = intercept(path, (_, pass) => released.then(pass));
      return () => {
        stopHolding();
        release();
      };
    },

    async fetch(path: string, init: RequestInit = {}) {
      const { signal, body } = init;
      signal?.throwIfAborted();
      requests.push({ path, body });
      const request = new Request(`http://${HOST}${path}`, init);
      request.headers.set('host', HOST);
      const pass = async () => app.fetch(request);
      const interceptor = [...interceptors].findLast((each) => each.path.test(path));
      return new Promise<Response>((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(signal.reason as Error));
        Promise.resolve(interceptor ? interceptor.answer(request, pass) : pass()).then(resolve, reject);
      });
    },
  };
}
