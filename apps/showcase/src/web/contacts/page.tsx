import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { LessonLayout } from '../lesson/lesson-layout.js';
import { Card } from '../ui/card.js';
import { Controls } from './controls.js';
import { model } from './model.js';
import { Turns } from './turns.js';
import './contacts.css';

const NOTES = {
  DevTo: 'DEV is a sample Forem server on this machine, three people to a page. No message is sent.',
  Medium: 'Medium has no API for contacts: these are sample profiles in a Map. No message is sent.',
};

export default function ContactsPage(): ReactNode {
  const { network } = useValue(model.audience);
  return (
    <LessonLayout
      pattern="Iterator"
      title="fetch nothing until it is needed"
      idea="One network is a paged web API and the other a Map in memory. Behind a cursor they look alike, and a page is fetched only when the cursor reaches it."
      lesson={model.lesson}
      excerpts={['draft', `${network}.#walk`]}
      stage={
        <Card title="Draft a message to each contact" note={NOTES[network]}>
          <Controls />
          <Turns />
        </Card>
      }
    />
  );
}
