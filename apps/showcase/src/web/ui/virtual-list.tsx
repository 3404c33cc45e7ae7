import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import './virtual-list.css';

const ROWS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -8,
  PageDown: 8,
  Home: -Infinity,
  End: Infinity,
};

interface Props<T> {
  readonly label: string;
  readonly items: readonly T[];
  /** Of a usual row, in pixels. Those in view are measured. */
  readonly rowHeight: number;
  /** Brought into view whenever this object changes. */
  readonly follow?: { readonly index: number };
  /** Every button of the row must take `tabIndex`. */
  readonly children: (item: T, index: number, tabIndex: number) => ReactNode;
}

/**
 * Only the rows in view exist, so 100,000 cost what ten do. Tab stops in one row alone, or it would never
 * get past the list; the arrow keys choose the row.
 */
export function VirtualList<T>({ label, items, rowHeight, follow, children }: Props<T>): ReactNode {
  const viewport = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState(0);
  const nearest = (index: number): number => Math.max(0, Math.min(index, items.length - 1));
  const tabStop = nearest(chosen);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => rowHeight,
    overscan: 8,
    scrollPaddingStart: rowHeight,
    scrollPaddingEnd: rowHeight,
    // That row stays in the document when it is out of view, and so keeps the focus.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), tabStop])].sort((a, b) => a - b),
  });
  useEffect(() => {
    if (!follow) return;
    virtualizer.scrollToIndex(Math.max(0, follow.index));
    setChosen(follow.index);
  }, [follow, virtualizer]);

  const buttonsOf = (index: number): HTMLElement[] =>
    Array.from(viewport.current?.querySelectorAll<HTMLElement>(`[data-index="${index}"] button`) ?? []);

  function moveFocus(event: KeyboardEvent, from: number): void {
    const rows = ROWS_BY_KEY[event.key];
    if (rows === undefined || event.altKey) return;
    event.preventDefault();
    const to = nearest(from + rows);
    const column = buttonsOf(from).findIndex((button) => button === event.target);
    flushSync(() => setChosen(to));
    const button = buttonsOf(to)[column];
    button?.focus({ preventScroll: true });
    button?.closest('li')?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div
      ref={viewport}
      className="virtual-list bleed"
      role="group"
      aria-label={label}
      aria-description="The arrow keys move between rows."
    >
      <ol style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start }}
            onFocus={() => setChosen(index)}
            onKeyDown={(event) => moveFocus(event, index)}
          >
            {children(items[index] as T, index, index === tabStop ? 0 : -1)}
          </li>
        ))}
      </ol>
    </div>
  );
}
