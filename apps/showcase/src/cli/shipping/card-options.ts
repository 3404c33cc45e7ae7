import { InvalidArgumentError, type Command } from 'commander';
import { cellRangeIn } from '../../readers/cards/cell-range.js';
import { surchargeIn } from '../../scenarios/shipping/cards/card.js';
import { nonEmpty } from '../shell/options.js';

export interface SheetFile {
  readonly file: string;
  readonly sheet?: string;
  readonly range?: string;
}

/** One `--card`, with the options that followed it. */
export interface CardFiles {
  readonly prices: SheetFile;
  readonly chart?: SheetFile;
  readonly surcharge?: string;
}

/** They all gather in the option `card`, since their order says which belongs to which. */
export function addCardOptions(command: Command): Command {
  const amendLast =
    (amend: (card: CardFiles, text: string) => CardFiles) =>
    (text: string): string => {
      const cards = (command.getOptionValue('card') ?? []) as readonly CardFiles[];
      const last = cards.at(-1);
      if (!last) throw new InvalidArgumentError('Give it after the --card that it belongs to.');
      command.setOptionValue('card', cards.with(-1, amend(last, nonEmpty(text))));
      return text;
    };

  return command
    .option('--card <file>', "a carrier's prices by weight and zone; may be repeated", addCard)
    .option('--card-zones <file>', 'the zone chart of the card before it', amendLast(withZones))
    .option('--card-sheet <name>', 'the sheet of the card or chart before it', amendLast(withSheet))
    .option(
      '--card-range <cells>',
      'read only these cells of the card or chart before it, such as A2:C5',
      amendLast(withRange),
    )
    .option(
      '--card-surcharge <percent>',
      'add this to each price of the card before it, such as 18.5%',
      amendLast(withSurcharge),
    );
}

function addCard(file: string, earlier: readonly CardFiles[] = []): CardFiles[] {
  return [...earlier, { prices: { file: nonEmpty(file) } }];
}

function withZones(card: CardFiles, file: string): CardFiles {
  if (card.chart) throw new InvalidArgumentError('The card before it already has a zone chart.');
  return { ...card, chart: { file } };
}

function withSheet(card: CardFiles, sheet: string): CardFiles {
  return amendLastFile(card, { sheet });
}

function withRange(card: CardFiles, range: string): CardFiles {
  if (!cellRangeIn(range)) throw new InvalidArgumentError('Give its first and last cell, such as A2:C5.');
  if ((card.chart ?? card.prices).range)
    throw new InvalidArgumentError('The file before it already has a range.');
  return amendLastFile(card, { range });
}

function withSurcharge(card: CardFiles, text: string): CardFiles {
  const surcharge = surchargeIn(text);
  if (!surcharge) throw new InvalidArgumentError('Give a percentage with its sign, such as 18.5%.');
  if (card.surcharge) throw new InvalidArgumentError('The card before it already has one. Give their sum.');
  return { ...card, surcharge };
}

function amendLastFile(card: CardFiles, change: Partial<SheetFile>): CardFiles {
  const { prices, chart } = card;
  return chart ? { ...card, chart: { ...chart, ...change } } : { ...card, prices: { ...prices, ...change } };
}
