import { startServe } from '../server/start-serve.js';

/** A `patterns serve` that a test can stop, hang and bring back at the same address. */
export async function controlledServer(db: string) {
  let running = await startServe('--db', db);
  let wasStopped = false;
  const { url } = running;
  return {
    url,
    /** From then on, the browser's complaints of failed requests do not fail the test. */
    wasStopped: () => wasStopped,
    async stop() {
      wasStopped = true;
      running.child.kill('SIGKILL');
      await running.finished;
    },
    async restart() {
      running = await startServe('--db', db, '--port', new URL(url).port);
    },
    /** Connections are still accepted, but nothing is answered until `resume`. */
    hang: () => void running.child.kill('SIGSTOP'),
    resume: () => void running.child.kill('SIGCONT'),
  };
}
