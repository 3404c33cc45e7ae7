import type { ReactNode } from 'react';
import { LessonLayout } from '../lesson/lesson-layout.js';
import { Card } from '../ui/card.js';
import { AddWord } from './add-word.js';
import { model } from './model.js';
import { Walker } from './walker.js';
import { WordStrip } from './word-strip.js';
import './words.css';

export default function WordsPage(): ReactNode {
  return (
    <LessonLayout
      pattern="Iterator"
      title="two questions are all it takes"
      idea="“Is there another?” and “Give me the next.” The collection keeps the words and a cursor keeps the place, so going backward needs no second copy."
      lesson={model.lesson}
      excerpts={[
        'WordsCollection.createIterator',
        'WordsCollection.createReverseIterator',
        'TapeCursor.next',
        'TapeCursor.#step',
        'WordsCollection.addItem',
        'WordsCollection.removeItem',
        'WordsCollection.alphabetical',
      ]}
      stage={
        <Card title="One collection, walked both ways">
          <WordStrip />
          <Walker direction="straight" />
          <Walker direction="reverse" />
          <AddWord />
        </Card>
      }
    />
  );
}
