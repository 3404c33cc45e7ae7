import { useValue } from '@patterns/observer/react';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { DropTarget } from './drop-target.js';
import type { FileSlot } from './file-model.js';
import { IncomingNotice } from './file-notices.js';
import { takeHandedOver } from './hand-over.js';
import { OpenButton } from './open-button.js';
import { ReadingOptions } from './reading-options.js';
import { Warnings } from './warnings.js';

interface Props {
  readonly slot: FileSlot;
  /** Follows "Sample" and "Drop your". */
  readonly what: string;
  readonly formats: string;
  /** The title while no file is loaded, where that shows something other than the sample. */
  readonly fallbackTitle?: string | undefined;
  readonly actions?: ReactNode;
  /** What else can be done with a file that was refused. */
  readonly otherUses?: ReactNode;
  readonly onFile?: (file: File) => void;
  /** What the data comes to, at a glance. */
  readonly children: ReactNode;
}

export function FileCard({
  slot,
  what,
  formats,
  fallbackTitle = `Sample ${what}`,
  actions,
  otherUses,
  onFile = (file) => slot.open(file),
  children,
}: Props): ReactNode {
  const loaded = useValue(slot.loaded);
  const card = useRef<HTMLElement>(null);
  const onShown = useEffectEvent(() => {
    const file = takeHandedOver();
    if (file) onFile(file);
  });
  useEffect(() => onShown(), []);
  return (
    <Card
      ref={card}
      lead={<IncomingNotice slot={slot}>{otherUses}</IncomingNotice>}
      title={loaded?.file.name ?? fallbackTitle}
      note={!loaded && `Drop your own anywhere: ${formats}.`}
      actions={
        <>
          {loaded && (
            <Button look="quiet" onClick={() => void slot.returnToSample()}>
              Back to the sample
            </Button>
          )}
          {actions}
          <OpenButton label="Open a file" onFile={onFile} />
        </>
      }
    >
      <Warnings slot={slot} />
      {children}
      <ReadingOptions slot={slot} />
      <DropTarget
        label={`Drop your ${what}`}
        onFiles={(file, others) => {
          if (others.length === 0) onFile(file);
          else slot.refuse(file, `${others.length + 1} files were dropped. Drop one at a time.`);
          card.current?.scrollIntoView({ block: 'nearest' });
        }}
      />
    </Card>
  );
}
