import { once } from 'node:events';
import { join } from 'node:path';
import { causeOf, codeOf } from '../../causes.js';
import { UserError } from '../../errors.js';
import { createApp } from '../../server/app.js';
import { loadAssets } from '../../server/assets.js';
import { serveOnLoopback } from '../../services/loopback.js';
import { defaultDatabasePath } from '../../storage/database.js';
import { colors, print } from '../shell/terminal.js';

/** Once built, this module is in dist/chunks and the page is in dist/web. */
const PAGE_FOLDER = join(import.meta.dirname, '../web');

export interface ServeOptions {
  readonly port: number;
  readonly db?: string;
}

export async function runServe({ port, db = defaultDatabasePath() }: ServeOptions): Promise<void> {
  const app = createApp(loadAssets(PAGE_FOLDER), db);
  await using server = await serveOnLoopback(app, port).catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : causeOf(error);
    throw new UserError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  });

  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  await print([`The page is at ${colors.bold(server.url)}`, colors.dim('Press Ctrl-C to stop.')], '\n');
  await stopped;
}
