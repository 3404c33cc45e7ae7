import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { causeOf } from '../causes.js';
import { SAMPLE_API_KEY, sampleForem } from '../services/forem/sample-forem.js';
import { serveAssets, type Assets } from './assets.js';
import { carrierRoutes } from './carrier.js';
import { ownPageOnly, securityHeaders } from './guards.js';
import { progressRoutes } from './progress.js';
import { readRoutes } from './read/routes.js';

/** The page and all that it calls. No route takes a file path or a URL, and none remembers a visitor. */
export function createApp(assets: Assets, historyPath: string): Hono {
  const forem = sampleForem();
  const app = new Hono();
  app
    .use(securityHeaders, ownPageOnly)
    .route('/api/read', readRoutes())
    .route('/api/progress', progressRoutes(historyPath))
    .route('/api/carrier', carrierRoutes())
    .get('/api/forem/*', ({ req }) =>
      forem.request(req.url.replace('/api/forem/', '/api/'), { headers: { 'api-key': SAMPLE_API_KEY } }),
    )
    .get('*', serveAssets(assets))
    .notFound((context) => context.json({ error: 'There is no such page.' }, 404))
    .onError((error, context) => {
      if (!(error instanceof HTTPException)) return context.json({ error: causeOf(error) }, 500);
      return error.res ?? context.json({ error: error.message }, error.status);
    });
  return app;
}
