import { seq } from '@patterns/iterator';
import { FIGURES, type Figure } from '../../../scenarios/fitness/day.js';
import type { Sums } from '../figures.js';
import { Coverage } from './coverage.js';
import { appleRank, type Rank } from './rank.js';
import { Samples, spanOf, type Sample } from './samples.js';

/** Reconciling takes a pass for each. A long life with many apps has a few dozen. */
export const MOST_SOURCES = 200;

/** What one source measured of one figure. */
export interface SourceSamples {
  readonly name: string;
  readonly device: string;
  readonly samples: Samples;
}

interface Rules {
  readonly rank?: Rank;
  /** How far to either side of itself a sample covers, for those that do not say when they end. */
  readonly reachSeconds?: number;
}

export interface Reconciled<Day, Total> {
  readonly totals: ReadonlyMap<Day, Total>;
  /** The sources that counted for less than they recorded. */
  readonly overlapped: readonly string[];
}

/** A file's samples, by figure and by source. */
export class Sources {
  readonly #byFigure: Record<Figure, Map<string, SourceSamples>> = {
    steps: new Map(),
    activeMinutes: new Map(),
    calories: new Map(),
  };

  /** Returns how many sources the figure now has. `deviceOf` is asked only at a source's first sample. */
  add(figure: Figure, name: string, sample: Sample, deviceOf = (): string => ''): number {
    const sources = this.#byFigure[figure];
    const source = sources.get(name) ?? { name, device: deviceOf(), samples: new Samples() };
    source.samples.push(sample);
    return sources.set(name, source).size;
  }

  of(figure: Figure): SourceSamples[] {
    return [...this.#byFigure[figure].values()];
  }
}

/** Each figure is reconciled by itself. Days are counted since 1970. */
export function reconcileFigures(
  sourcesOf: (figure: Figure) => readonly SourceSamples[],
  rules?: Rules,
): Reconciled<number, Sums> {
  const totals = new Map<number, Sums>();
  const overlapped: string[] = [];
  for (const figure of FIGURES) {
    const reconciled = reconcileSources(sourcesOf(figure), rules);
    overlapped.push(...reconciled.overlapped);
    for (const [day, sum] of reconciled.totals) totals.set(day, { ...totals.get(day), [figure]: sum });
  }
  return { totals, overlapped };
}

/** A watch and a phone count the same walk, so a sample counts only for the time that no better source covers. */
export function reconcileSources(
  sources: readonly SourceSamples[],
  { rank = appleRank, reachSeconds = 0 }: Rules = {},
): Reconciled<number, number> {
  const ranked = sources.toSorted(
    (a, b) => rank(a.name, a.device) - rank(b.name, b.device) || (a.name < b.name ? -1 : 1),
  );
  const covered = new Coverage(ranked.slice(0, -1).reduce((sum, { samples }) => sum + samples.length, 0));
  const totals = new Map<number, number>();
  const overlapped = new Set<string>();
  const coveredBy = (sample: Sample): [number, number] => {
    const [from, to] = spanOf(sample);
    return [from - reachSeconds * 1000, to + reachSeconds * 1000];
  };

  for (const source of ranked) {
    for (const sample of source.samples) {
      const share = covered.share(...spanOf(sample));
      if (share > 0) overlapped.add(source.name);
      totals.set(sample.day, (totals.get(sample.day) ?? 0) + sample.value * (1 - share));
    }
    if (source !== ranked.at(-1)) covered.add(seq(source.samples).map(coveredBy));
  }
  return { totals, overlapped: [...overlapped] };
}
