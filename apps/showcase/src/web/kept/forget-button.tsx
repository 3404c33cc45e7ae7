import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { outbox } from '../fitness/log/outbox.js';
import { Button } from '../ui/button.js';
import { confirmed } from '../ui/confirm.js';
import { workStore } from './store.js';

export function ForgetButton(): ReactNode {
  return (
    <Button look="quiet" icon={Trash2} onClick={() => void forget()}>
      Forget everything
    </Button>
  );
}

async function forget(): Promise<void> {
  const unsaved = await outbox.countUnsaved();
  const isSure = await confirmed({
    title: 'Forget everything that this browser keeps?',
    detail:
      'The files you opened, your marks, places and edited rates, and your goal. ' +
      (unsaved > 0 ? `Also ${counted(unsaved, 'day')} of steps that your history does not have yet. ` : '') +
      'The files on your disk and your saved step history stay.',
    action: 'Forget',
  });
  if (!isSure) return;
  outbox.discard();
  await workStore.forgetEverything();
  location.reload();
}
