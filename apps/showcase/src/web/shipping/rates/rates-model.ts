import { atom, computed, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { DEFAULT_RATES } from '../../../scenarios/shipping/rates/default-rates.js';
import {
  strategiesOf,
  withCards,
  type RatesFile,
  type StrategyEntry,
} from '../../../scenarios/shipping/rates/rates-file.js';
import { loadRates } from '../../../scenarios/shipping/rates/rates.js';
import type { ShippingStrategies } from '../../../scenarios/shipping/shipping-strategy.js';
import { counted, someOf } from '../../../scenarios/wording.js';
import { FileModel, type FileSlot } from '../../files/file-model.js';
import { kept } from '../../kept/kept.js';
import { confirmed } from '../../ui/confirm.js';
import { CarrierLink } from '../carrier-link.js';
import { CardFiles } from './card-files.js';
import { RateEditor } from './rate-editor.js';
import { fieldsOf, type Edits, type RateField } from './rate-fields.js';

/** The sample rates or a rates file, with the user's edits and rate cards. */
export class RatesModel {
  readonly file = new FileModel<RatesFile>('rates', DEFAULT_RATES);
  readonly carrier = new CarrierLink();
  readonly #edits = this.file.work<Edits>('edits', z.record(z.string(), z.string()), {}, lossOf);
  readonly editor = new RateEditor(this.file.content, this.#edits);
  readonly #cardIds = kept('shipping.cards', z.array(z.string()), []);
  readonly cards = atom<readonly CardFiles[]>(this.#cardIds.get().map((id) => new CardFiles(id)));

  readonly #readCards = computed(() => this.cards.get().flatMap(({ cards }) => cards.get()));
  /** As for the command, cards join a rates file, and replace the sample rates. One that was edited is no sample. */
  readonly #besideCards = computed((): RatesFile | undefined => {
    const [rates, cards] = [this.editor.rates.get(), this.#readCards.get()];
    if (this.file.loaded.get() || cards.length === 0) return rates;
    const isEdited = ({ id }: RateField): boolean => id in this.#edits.get();
    const strategies = strategiesOf(rates).filter((strategy) => fieldsOf(strategy).some(isEdited));
    return strategies.length > 0 ? { ...withCards(undefined, cards), strategies } : undefined;
  });

  /** What is in force, as a rates file. */
  readonly json: Readable<RatesFile> = computed(() =>
    withCards(this.#besideCards.get(), this.#readCards.get()),
  );
  readonly list: Readable<readonly StrategyEntry[]> = computed(() => strategiesOf(this.json.get()));
  /** Those of `list` that the rates file or the sample holds. */
  readonly written: Readable<readonly StrategyEntry[]> = computed(() => {
    const rates = this.#besideCards.get();
    return rates ? strategiesOf(rates) : [];
  });
  /** The names that each file's services have in `list`. */
  readonly cardNames: Readable<ReadonlyMap<CardFiles, readonly string[]>> = computed(() => {
    const names = this.list
      .get()
      .slice(this.written.get().length)
      .map(({ name }) => name);
    return new Map(this.cards.get().map((files) => [files, names.splice(0, files.cards.get().length)]));
  });
  readonly currency: Readable<string | undefined> = computed(() => this.json.get().currency?.toUpperCase());

  slots(): FileSlot[] {
    return [this.file, ...this.cards.get().flatMap(({ prices, chart }) => [prices, chart])];
  }

  /** New strategies for one batch of orders. Called in a computed value, it makes that depend on the rates. */
  strategies(): ShippingStrategies {
    return loadRates(this.json.get(), this.carrier.connect()).strategies;
  }

  addCard(file: File): void {
    const card = new CardFiles(crypto.randomUUID());
    card.prices.open(file);
    this.#setCards([...this.cards.get(), card]);
  }

  async removeCard(card: CardFiles): Promise<void> {
    const isSure = await confirmed({
      title: `Remove ${someOf(this.cardNames.get().get(card) ?? []) || 'this card'}?`,
      detail: 'The page forgets the card and its zone chart. Your files stay as they are.',
      action: 'Remove',
    });
    if (!isSure) return;
    this.#setCards(this.cards.get().filter((other) => other !== card));
    await card.forget();
  }

  async undoEdits(): Promise<void> {
    const loss = lossOf(this.#edits.get());
    const question = { title: 'Undo your edits?', detail: `This discards ${loss ?? ''}.`, action: 'Discard' };
    if (!loss || (await confirmed(question))) this.editor.undoEdits();
  }

  #setCards(cards: readonly CardFiles[]): void {
    this.cards.set(cards);
    this.#cardIds.set(cards.map(({ id }) => id));
  }
}

function lossOf(edits: Edits): string | undefined {
  const { length } = Object.keys(edits);
  return length > 0 ? counted(length, 'edited rate') : undefined;
}
