import { useValue } from '@patterns/observer/react';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { useReveal } from '../ui/use-reveal.js';
import { model } from './model.js';

/** The words in their stored order, with each cursor on the one that it gave last. */
export function WordStrip(): ReactNode {
  const words = useValue(model.words);
  const straight = useValue(model.walks.straight).given.length - 1;
  const reverse = words.length - useValue(model.walks.reverse).given.length;
  const [opening] = useState(words);
  const strip = useReveal<HTMLOListElement>(words !== opening && words);
  return (
    <ol ref={strip} className="word-strip row" aria-label="The collection">
      {words.map((word, index) => (
        <li key={index} className="box line">
          {index === straight && <span className="cursor-mark">A</span>}
          {index === reverse && <span className="cursor-mark cursor-B">B</span>}
          {word}
          <Button look="quiet" icon={X} aria-label={`Remove ${word}`} onClick={() => model.remove(index)} />
        </li>
      ))}
    </ol>
  );
}
