import type { ReactNode } from 'react';
import { LessonLayout } from '../lesson/lesson-layout.js';
import { Card } from '../ui/card.js';
import { CursorOptions, DroppedRepeats } from './cursor-options.js';
import { model } from './model.js';
import { Player } from './player.js';
import { QueueActions } from './queue-actions.js';
import { Queue } from './queue.js';
import { SaveHint } from './save-hint.js';
import { SourceCard } from './source-card.js';
import './playlist.css';

export default function PlaylistPage(): ReactNode {
  return (
    <LessonLayout
      pattern="Iterator"
      title="walk it without knowing how it is kept"
      idea="A playlist hands out cursors. Each remembers its own place and knows only “next” and “previous”, so one small player handles every order, filter and storage."
      lesson={model.lesson}
      excerpts={['MusicPlayer.next', 'MusicPlayer.previous', 'MusicPlayer.queue', 'Playlist.createIterator']}
      stage={
        <>
          <SourceCard />
          <Card title="Two cursors, one playlist" actions={<QueueActions />}>
            <div className="columns">
              {model.decks.map((deck) => (
                <Player key={deck.name} deck={deck} />
              ))}
            </div>
            <CursorOptions />
            <DroppedRepeats />
            <Queue />
          </Card>
        </>
      }
    >
      <SaveHint />
    </LessonLayout>
  );
}
