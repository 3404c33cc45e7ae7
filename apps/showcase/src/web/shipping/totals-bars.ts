import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { counted } from '../../scenarios/wording.js';
import type { Totals } from './comparison.js';

export interface TotalBar {
  readonly name: string;
  /** A float will do for this. The figure in `text` is exact. */
  readonly length: number;
  readonly text: string;
  readonly isPartial: boolean;
}

/** Leaving orders out makes no bar shorter: it stands to the yardstick's as their costs for the same orders do. */
export function barsOf({ strategies, chosen, orders, failures, likeForLike }: Totals): TotalBar[] {
  return [...strategies, { strategy: CHEAPEST, ...chosen }].map((total) => {
    const { strategy: name, priced } = total;
    const failed = failures.filter(({ quote }) => [quote.strategy, CHEAPEST].includes(name)).length;
    const gap =
      failed > 0 ? `lacks ${counted(failed, 'quote')}` : priced < orders && counted(priced, 'order');
    const common = likeForLike.find(({ strategy }) => strategy === name);
    const ratio = Number(common?.own.cost) / Number(common?.byYardstick.cost);
    return {
      name,
      length: Number.isFinite(ratio) ? ratio * Number(common?.yardstick.cost) : Number(total.cost),
      text: priced === 0 ? 'no price' : `${costText(total)}${gap ? ` (${gap})` : ''}`,
      isPartial: gap !== false,
    };
  });
}
