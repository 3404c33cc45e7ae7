import {
  strategiesOf,
  type RatesFile,
  type StrategyEntry,
} from '../../../scenarios/shipping/rates/rates-file.js';
import { KINDS, type OptionLabel } from '../../../scenarios/shipping/strategies/kinds.js';

/** One number in the rates. */
export interface RateField {
  /** The way from the strategy's name down to the number, as JSON. Kept edits go by it. */
  readonly id: string;
  readonly label: string;
  readonly value: string;
}

/** New values, by their fields' ids. */
export type Edits = Readonly<Record<string, string>>;

export function fieldsOf(strategy: StrategyEntry): RateField[] {
  const { editable = {} } = KINDS[strategy.type];
  return Object.entries(strategy).flatMap(([option, setting]) => {
    const label = editable[option];
    return label ? fieldsWithin(setting, [strategy.name, option], label) : [];
  });
}

function fieldsWithin(setting: unknown, path: readonly string[], label: OptionLabel): RateField[] {
  if (typeof setting !== 'object' || setting === null) {
    const text = typeof label === 'string' ? label : label(...path.slice(2));
    return [{ id: JSON.stringify(path), label: text, value: String(setting) }];
  }
  return Object.entries(setting).flatMap(([key, inner]) => fieldsWithin(inner, [...path, key], label));
}

/** The strategies come as a list, since an object would put a name like "24" first. */
export function withEdits(rates: RatesFile, edits: Edits): RatesFile {
  if (Object.keys(edits).length === 0) return rates;
  const edited = (setting: unknown, path: readonly string[]): unknown => {
    if (typeof setting !== 'object' || setting === null) return edits[JSON.stringify(path)] ?? setting;
    const entries = Object.entries(setting).map(
      ([key, inner]) => [key, edited(inner, [...path, key])] as const,
    );
    return Array.isArray(setting) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
  };
  const strategies = strategiesOf(rates).map((strategy) =>
    KINDS[strategy.type].editable ? (edited(strategy, [strategy.name]) as StrategyEntry) : strategy,
  );
  return { ...rates, strategies };
}
