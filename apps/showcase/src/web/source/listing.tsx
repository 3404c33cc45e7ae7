import { memo, type FunctionComponent } from 'react';
import excerpts from 'virtual:excerpts';
import type { ExcerptName } from './excerpt.js';

/** How far, in characters, the rest of a wrapped line stands in from its beginning. */
const HANG = 4;

export const Listing: FunctionComponent<{ name: ExcerptName; ran: boolean }> = memo(({ name, ran }) => {
  const { path, firstLine, lines } = excerpts[name];
  return (
    <figure className={ran ? 'listing ran' : 'listing'}>
      <figcaption className="line caption">
        <strong>{name}</strong>
        {ran && <mark className="badge">at work</mark>}
        <span className="listing-file" title={path}>
          {path.split('/').at(-1)}
        </span>
      </figcaption>
      <code>
        {lines.map(({ indent, tokens }, index) => (
          <span key={index} className="code-line" data-number={firstLine + index}>
            <span style={{ paddingLeft: `${indent + HANG}ch`, textIndent: `${-HANG}ch` }}>
              {tokens.map(({ text, kind }, place) => (
                <span key={place} className={kind}>
                  {text}
                  {text === '(' && <wbr />}
                </span>
              ))}
            </span>
          </span>
        ))}
      </code>
    </figure>
  );
});
