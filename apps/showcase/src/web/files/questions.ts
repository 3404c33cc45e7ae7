import type { Question, QuestionField } from '../../scenarios/reading/question.js';
import type { FileKind } from './upload.js';

/** One of the readers' options, as a form asks for it. */
export interface FormQuestion {
  readonly name: QuestionField;
  readonly label: string;
  /** Without them, the answer is typed. */
  readonly choices?: readonly (readonly [value: string, label: string])[] | undefined;
  readonly example?: string;
  readonly suggestions?: readonly string[] | undefined;
}

type Option = Exclude<QuestionField, `column.${string}`>;

const WORDS: Readonly<Record<Option, Omit<FormQuestion, 'name'>>> = {
  'date-order': {
    label: 'Date order',
    choices: Object.entries({ dmy: 'Day, month, year', mdy: 'Month, day, year' }),
  },
  decimal: {
    label: 'Decimal mark',
    choices: Object.entries({ point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' }),
  },
  encoding: {
    label: 'Encoding',
    example: 'windows-1252',
    suggestions: ['windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
  },
  'item-weight': { label: 'Item weight', example: '500g' },
  person: { label: 'Person' },
  playlist: { label: 'Playlist' },
  range: { label: 'Cells', example: 'A2:C5' },
  sheet: { label: 'Sheet' },
  source: { label: 'Source' },
  'time-zone': {
    label: 'Time zone',
    example: Intl.DateTimeFormat().resolvedOptions().timeZone,
    suggestions: Intl.supportedValuesOf('timeZone'),
  },
  'weight-unit': {
    label: 'Weight unit',
    choices: Object.entries({ g: 'Grams', kg: 'Kilograms', lb: 'Pounds', oz: 'Ounces' }),
  },
};

/** What can be said unasked about a kind of file, besides its columns and its sheet or encoding. */
export const OPTIONS: Readonly<Record<FileKind, readonly Option[]>> = {
  playlist: ['decimal'],
  orders: ['weight-unit', 'item-weight', 'decimal'],
  weights: ['weight-unit', 'decimal'],
  rates: [],
  card: ['range', 'weight-unit', 'decimal'],
  'card-zones': ['range'],
  days: ['person', 'source', 'time-zone', 'date-order', 'decimal'],
};

/** In the page's words. Where the reader has `asked` it, the file's own choices are offered. */
export function formQuestion(name: QuestionField, asked: readonly Question[] = []): FormQuestion {
  const choices = asked.findLast(({ field }) => field === name)?.choices;
  if (isOption(name)) return { name, choices: choices?.map((choice) => [choice, choice]), ...WORDS[name] };
  return { name, label: `Column for ${fieldName(name.slice('column.'.length))}`, suggestions: choices };
}

/** A field of a sheet, such as `activeMinutes` or `item-weight`, as words. */
export function fieldName(field: string): string {
  return field.replace(/-|(?=[A-Z])/g, ' ').toLowerCase();
}

function isOption(name: string): name is Option {
  return Object.hasOwn(WORDS, name);
}
