import { UsageError } from '../../errors.js';
import { OPTION_NAMES } from '../../scenarios/reading/question.js';
import { quoted } from '../../scenarios/wording.js';
import type { TableFormat } from './format.js';
import {
  bareKey,
  headerKey,
  isDisqualified,
  keyOrSymbols,
  LONGEST_HEADER,
  matchesHeader,
  type HeaderNames,
} from './header-keys.js';
import type { KnownExport } from './known-export.js';

/** Which of a header row's columns hold which fields. */
export interface Columns<Field extends string> {
  /** Where each field that was found stands. */
  readonly indexes: ReadonlyMap<Field, number>;
  /** The fields whose header was found only by leaving out its brackets. */
  readonly guessed: ReadonlySet<Field>;
}

/** `blank` are the columns known to hold nothing, which lose to any other candidate. */
export type ColumnFinder<Field extends string> = (
  cells: readonly string[],
  blank?: ReadonlySet<number>,
) => Columns<Field>;

type HeaderTest = (key: string) => boolean;

/** The columns that the user named, under the format's own field names. */
export function chosenColumns<Field extends string>(
  format: TableFormat<Field>,
  column: ReadonlyMap<string, string> = new Map(),
): Map<Field, string> {
  const fields = Object.keys(format.headers) as Field[];
  const chosen = new Map<Field, string>();
  for (const [name, header] of column) {
    const field = fields.find((known) => headerKey(known) === headerKey(name));
    if (!field)
      throw new UsageError(
        `${OPTION_NAMES.column} knows no field ${quoted(name)}. Known: ${fields.join(', ')}.`,
      );
    chosen.set(field, header);
  }
  return chosen;
}

/** The user's choices claim their columns first, then the export's own headers, then the usual ones. */
export function columnFinder<Field extends string>(
  format: TableFormat<Field>,
  known: KnownExport<Field> | undefined,
  chosen: ReadonlyMap<Field, string>,
): ColumnFinder<Field> {
  const wanted = new Map<Field, HeaderTest[]>();
  for (const [field, header] of chosen) wanted.set(field, [matchesHeader(header)]);
  for (const headers of [known?.headers ?? {}, format.headers]) {
    for (const [field, names] of Object.entries(headers) as [Field, HeaderNames][]) {
      if (!wanted.has(field)) wanted.set(field, names.map(matchesHeader));
    }
  }

  return (cells, blank = new Set()) => {
    const headers = cells.map((cell) => (cell.length > LONGEST_HEADER ? '' : cell));
    const exact = headers.map(keyOrSymbols);
    const bare = headers.map((header) =>
      isDisqualified(header, format.disqualifiers) ? '' : bareKey(header),
    );
    const indexes = new Map<Field, number>();
    const guessed = new Set<Field>();
    const taken = new Set<number>();

    const find = (tests: readonly HeaderTest[], skipped?: ReadonlySet<number>): number | undefined => {
      for (const test of tests) {
        for (const keys of [exact, bare]) {
          const index = keys.findIndex((key, at) => test(key) && !taken.has(at) && !skipped?.has(at));
          if (index >= 0) return index;
        }
      }
      return undefined;
    };

    for (const [field, tests] of wanted) {
      const filled = blank.size > 0 ? find(tests, blank) : undefined;
      const index = filled ?? find(tests) ?? unnamedColumn(cells, chosen.get(field));
      if (index === undefined) continue;
      indexes.set(field, index);
      taken.add(index);
      if (!tests.some((test) => test(exact[index] ?? ''))) guessed.add(field);
    }
    return { indexes, guessed };
  };
}

/** A column without a header goes by its number. */
function unnamedColumn(cells: readonly string[], chosen = ''): number | undefined {
  const index = Number(chosen) - 1;
  return cells[index] === '' ? index : undefined;
}
