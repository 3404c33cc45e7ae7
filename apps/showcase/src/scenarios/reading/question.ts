/** An option of the readers. `column.title` is the header of the column that holds the title. */
export type QuestionField =
  | 'date-order'
  | 'decimal'
  | 'encoding'
  | 'item-weight'
  | 'person'
  | 'playlist'
  | 'range'
  | 'sheet'
  | 'source'
  | 'time-zone'
  | 'weight-unit'
  | `column.${string}`;

/** What only the user can say about a file. The command words it as a flag, and the page as a form. */
export interface Question {
  readonly field: QuestionField;
  /** Without them, the answer is typed. For a column they are headers, the likeliest first. */
  readonly choices?: readonly string[];
  /** When an answer is wanted at all, where the reader is not sure: "If it names people". */
  readonly condition?: string;
}

/** How a notice mentions an option. The command puts its flag in their place. */
export const OPTION_NAMES = {
  column: '“Name a column yourself”',
  'date-order': '“Date order”',
  'weight-unit': '“Weight unit”',
} as const;
