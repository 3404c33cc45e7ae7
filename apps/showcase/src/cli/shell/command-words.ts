import { causeOf } from '../../causes.js';
import type { Notice } from '../../scenarios/reading/notice.js';
import { OPTION_NAMES, type Question } from '../../scenarios/reading/question.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted, someOf } from '../../scenarios/wording.js';

const MOST_CHOICES_SHOWN = 40;

/** For the options whose wording does not come from a file's own choices. */
const ADVICE: Readonly<Partial<Record<Question['field'], string>>> = {
  'date-order': 'give --date-order dmy or --date-order mdy',
  decimal: 'give --decimal point or --decimal comma',
  encoding: 'name the encoding, as in --encoding shift_jis',
  'item-weight': 'give a weight for each item, as in --item-weight 500g',
  range: 'give its cells, as in --card-range A2:C5',
  'time-zone': 'give your time zone, as in --time-zone Europe/Paris',
  'weight-unit': 'give --weight-unit g, kg, lb or oz',
};

/** What the command says of an error. */
export function errorInCommandWords(error: unknown): string {
  return inCommandWords(error instanceof Refusal ? error.notice : { problem: causeOf(error) });
}

/** A notice with the flag or the command that settles it. Each file of a command has its own `sheetFlag`. */
export function inCommandWords({ problem, question, belongsTo }: Notice, sheetFlag = '--sheet'): string {
  const sentences = [withFlags(problem)];
  if (belongsTo) sentences.push(`Use "patterns ${belongsTo}".`);
  if (question) sentences.push(asSentence(question, adviceFor(question, sheetFlag)));
  return sentences.join(' ');
}

function withFlags(problem: string): string {
  return Object.entries(OPTION_NAMES).reduce(
    (text, [option, name]) => text.replaceAll(name, `--${option}`),
    problem,
  );
}

function asSentence({ condition }: Question, advice: string): string {
  return condition ? `${condition}, ${advice}.` : `${advice.charAt(0).toUpperCase()}${advice.slice(1)}.`;
}

function adviceFor(question: Question, sheetFlag: string): string {
  const { field, choices = [] } = question;
  if (field.startsWith('column.')) return columnAdvice(question);
  const listed = choices.length > 0 ? `: ${someOf(choices.map(quoted), MOST_CHOICES_SHOWN)}` : '';
  return ADVICE[field] ?? `choose with ${field === 'sheet' ? sheetFlag : `--${field}`}${listed}`;
}

function columnAdvice({ field, choices: [first] = [], condition }: Question): string {
  const flag = `--column ${field.slice('column.'.length)}`;
  if (condition && first) return `give ${flag}=${/^\w+$/.test(first) ? first : quoted(first)}`;
  const unnamed = first === '1' ? '; for the column without one, HEADER is 1' : '';
  return `name the right one with ${flag}=HEADER${unnamed}`;
}
