// What the page stored before the log had imports. Each key is removed once its content has a new home.

import * as z from 'zod';
import { daySchema, ledgerEntrySchema } from '../../../scenarios/fitness/schemas.js';
import { workStore } from '../../kept/store.js';
import { postToLog, targetSchema } from './api.js';
import { outbox } from './outbox.js';

const ledgerSchema = z.object({ file: z.string(), entries: z.array(ledgerEntrySchema) });
const outboxSchema = z.array(
  z.object({ id: z.string(), target: targetSchema, file: z.string().optional(), days: z.array(daySchema) }),
);

export async function upgradeKeptWork(): Promise<void> {
  const ledger = workStore.read('fitness.ledger', ledgerSchema);
  const batches = workStore.read('fitness.outbox', outboxSchema);
  // If this fails, it is left for the next visit. It goes first, since its days were saved before those that wait.
  if (ledger) await handOver(ledger).catch(() => undefined);
  batches?.forEach(({ id, target, file, days }, index) => {
    // The outbox sends in the order of its keys, and these come before any that begins with a time.
    const key = `0-${String(index).padStart(6, '0')}-${id}`;
    outbox.add({ ...target, files: namesIn(file), key, offset: 0, days });
  });
  if (batches) workStore.write('fitness.outbox', undefined);
}

async function handOver({ file, entries }: z.infer<typeof ledgerSchema>): Promise<void> {
  await postToLog('/ledger', { key: `ledger ${file}`, files: namesIn(file), entries });
  workStore.write('fitness.ledger', undefined);
}

/** A file was known by its name, size and time, as JSON. */
function namesIn(signature: string | undefined): string[] {
  return signature ? (JSON.parse(signature) as string[]).slice(0, 1) : [];
}
