import type { Scenario } from '../../scenarios/reading/notice.js';
import type { HeaderNames } from './header-keys.js';
import type { Cells, KnownExport } from './known-export.js';

/** What a reader tells the table layer about the sheets it accepts. `Field` names the columns it uses. */
export interface TableFormat<Field extends string, Known extends KnownExport<Field> = KnownExport<Field>> {
  /** Completes "… does not look like": "a playlist". */
  readonly what: string;
  /** Whose main input it is. See `refuseOtherScenario`. */
  readonly scenario?: Scenario;
  /** Each field's usual headers. One also matches without what it has in brackets: `weight` finds `Weight (lb)`. */
  readonly headers: Readonly<Record<Field, HeaderNames>>;
  /** The first that fits a header row is taken. */
  readonly exports?: readonly Known[];
  /** Keys that, in brackets, make a column another thing altogether: `Steps (goal)` holds no steps. */
  readonly disqualifiers?: readonly string[];
  /** A header row has at least one field of each group. */
  readonly required: readonly (readonly NoInfer<Field>[])[];
  /**
   * For sheets that may hold several tables. One under these title keys ends at the next title; any other
   * ends, with a warning, at the next title that has a header beneath it.
   */
  readonly sections?: readonly string[];
  /** A row labelled Total or Average in this column is left out wherever it stands. */
  readonly key?: NoInfer<Field>;
  /** Closing rows labelled Total or Average are left out, unless this knows them for data: "Total" may be a song. */
  readonly isData?: (cells: Cells<NoInfer<Field>>) => boolean;
}
