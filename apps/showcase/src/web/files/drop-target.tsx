import { FileUp } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import './drop-target.css';

interface Props {
  readonly label: string;
  readonly onFiles: (first: File, others: readonly File[]) => void;
}

/** Makes the whole window take dropped files. */
export function DropTarget({ label, onFiles }: Props): ReactNode {
  // Counted, because a drag enters the next element before it leaves the last.
  const [entered, setEntered] = useState(0);
  const onDrop = useEffectEvent(({ dataTransfer }: DragEvent) => {
    setEntered(0);
    const [first, ...others] = dataTransfer?.files ?? [];
    if (first) onFiles(first, others);
  });

  useEffect(() => {
    const listening = new AbortController();
    const count = (change: number) => (event: DragEvent) => {
      if (event.dataTransfer?.types.includes('Files')) setEntered((before) => Math.max(0, before + change));
    };
    addEventListener('dragenter', count(1), listening);
    addEventListener('dragleave', count(-1), listening);
    addEventListener('drop', (event) => onDrop(event), listening);
    return () => listening.abort();
  }, []);

  return (
    entered > 0 && (
      <div className="drop-target">
        <FileUp aria-hidden />
        {label}
      </div>
    )
  );
}
