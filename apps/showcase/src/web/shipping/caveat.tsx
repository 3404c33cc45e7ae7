import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';

/** Stands beside a figure that is not final, and says why. */
export function Caveat({ failed, isStale = false }: { failed: number; isStale?: boolean }): ReactNode {
  if (isStale) return <span className="caveat badge warning">out of date</span>;
  return failed > 0 && <span className="caveat badge bad">lacks {counted(failed, 'quote')}</span>;
}
