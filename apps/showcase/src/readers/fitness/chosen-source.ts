import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import type { DaysOptions } from './options.js';
import type { Part } from './part.js';

/** Whether the user chose this source, or none. Apple's names have spaces and apostrophes that nobody types. */
export function isChosenSource(name: string, { source }: Pick<DaysOptions, 'source'>): boolean {
  const typed = (text: string): string => text.normalize('NFKC').replaceAll('’', "'").toLowerCase();
  return source === undefined || typed(name) === typed(source);
}

export function sourcesOf(parts: readonly Part[]): string[] {
  return [...new Set(parts.flatMap((part) => part.sources ?? []))];
}

/** Each reader has kept to the chosen source. What remains is to drop the steps of the files that name none. */
export function withChosenSource(
  name: string,
  parts: readonly Part[],
  options: DaysOptions,
): readonly Part[] {
  if (options.source === undefined) return parts;
  const choices = sourcesOf(parts);
  if (!choices.some((choice) => isChosenSource(choice, options))) {
    const problem = `${name} has no steps from ${quoted(options.source)}`;
    if (choices.length === 0) throw new UserError(`${problem}: it names no sources.`);
    throw new Refusal({ problem: `${problem}.`, question: { field: 'source', choices } });
  }
  const hasSteps = ({ totals }: Part): boolean => totals.some(({ sums }) => sums.steps !== undefined);
  return parts.filter((part) => (part.sources ?? []).length > 0 || !hasSteps(part));
}
