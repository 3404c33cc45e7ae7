import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { workStore, type Trouble } from './store.js';

const NOT_KEPT = 'Your work will not outlast a reload';

const WORDS: Readonly<Record<Trouble, { title: string; detail: string }>> = {
  denied: { title: NOT_KEPT, detail: 'This browser does not let the page store it.' },
  full: {
    title: NOT_KEPT,
    detail: 'This browser’s storage is full, so your latest changes were not stored.',
  },
  closed: {
    title: NOT_KEPT,
    detail: 'What this page kept was cleared elsewhere. Reload to start keeping again.',
  },
  'later-version': {
    title: NOT_KEPT,
    detail:
      'This browser holds work from a later version of patterns, which is left as it is. ' +
      'Use that version, or press “Forget everything” at the foot of the page.',
  },
  'changed-elsewhere': {
    title: 'Your work was changed in another tab',
    detail: 'Reload to have those changes here. If you go on without, yours may replace them.',
  },
  damaged: {
    title: 'Some of your kept work is damaged',
    detail: 'It is left as it is, and changes to that part are not kept until you discard it.',
  },
};

export function StorageNotices(): ReactNode {
  return useValue(workStore.troubles).map((trouble) => (
    <Notice key={trouble} tone="warning" {...WORDS[trouble]} revealedBy={trouble}>
      {trouble === 'damaged' && (
        <Button onClick={() => workStore.discardDamaged()}>Discard the damaged part</Button>
      )}
      {trouble === 'changed-elsewhere' && <Button onClick={() => location.reload()}>Reload</Button>}
    </Notice>
  ));
}
