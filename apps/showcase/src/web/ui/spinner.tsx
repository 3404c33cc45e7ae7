import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import './spinner.css';

/** Says what is being waited for. */
export function Spinner({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="spinner muted">
      <LoaderCircle aria-hidden />
      {children}
    </span>
  );
}
