import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { commandLine } from './command-line.js';
import { model } from './model.js';

/** Shown only where the command would give what the screen does. */
export function CommandHint(): ReactNode {
  const orders = useValue(model.orders.loaded);
  const weights = useValue(model.weights.loaded);
  const hasFailures = useValue(model.comparison.failures).length > 0;
  const awaitsFile = useValue(model.awaitsFile);
  const command = orders && commandLine(orders, weights);
  if (!command || hasFailures || awaitsFile) return null;
  return (
    <p className="save-hint note">
      Download the rates, and <code>{command}</code> gives these quotes. Add <code>--carrier URL</code> to ask
      your own carrier in place of the sample.
    </p>
  );
}
