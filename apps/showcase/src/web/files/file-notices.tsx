import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Spinner } from '../ui/spinner.js';
import type { FileSlot } from './file-model.js';
import { Refusal } from './refusal.js';
import { Warnings } from './warnings.js';

/** How reading a file is going, or went. */
export function FileNotices({ slot }: { slot: FileSlot }): ReactNode {
  return (
    <>
      <IncomingNotice slot={slot} />
      <Warnings slot={slot} />
    </>
  );
}

/** The file that is not in use yet: it is being read, or was refused. `children` end a refusal. */
export function IncomingNotice({ slot, children }: { slot: FileSlot; children?: ReactNode }): ReactNode {
  const reading = useValue(slot.reading);
  const refused = useValue(slot.refused);
  if (refused)
    return (
      <Refusal slot={slot} refused={refused}>
        {children}
      </Refusal>
    );
  return (
    reading && (
      <div className="reading panel neutral line apart" role="status">
        <Spinner>Reading {reading.name}…</Spinner>
        <Button look="quiet" onClick={() => slot.dismiss()}>
          Cancel
        </Button>
      </div>
    )
  );
}
