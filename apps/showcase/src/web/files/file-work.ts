import { computed, type Atom } from '@patterns/observer';
import * as z from 'zod';
import { kept } from '../kept/kept.js';

/** Names what discarding `value` would lose, as in "3 marks", or gives nothing if it is not worth asking about. */
export type LossOf<T> = (value: T) => string | undefined;

/** What the user has done with a scenario's data. The sample has its own, apart from the opened file's. */
export class FileWork {
  readonly #key: string;
  readonly #fileId: () => string | undefined;
  readonly #pieces: { loss(): string | undefined; discard(): void }[] = [];

  /** `fileId` is undefined while the sample is in use. */
  constructor(key: string, fileId: () => string | undefined) {
    this.#key = key;
    this.#fileId = fileId;
  }

  add<T>(name: string, schema: z.ZodType<T>, initial: T, lossOf?: LossOf<T>): Atom<T> {
    const onSample = kept(`${this.#key}.sample.${name}`, schema, initial);
    // It names its file, since another tab may have kept a different one since.
    const stamped = z.object({ fileId: z.string(), value: schema }).optional();
    const onFile = kept(`${this.#key}.file.${name}`, stamped, undefined);

    const { get, subscribe } = computed((): T => {
      const [fileId, work] = [this.#fileId(), onFile.get()];
      if (fileId === undefined) return onSample.get();
      return work?.fileId === fileId ? work.value : initial;
    });
    const set = (value: T): void => {
      const fileId = this.#fileId();
      if (fileId === undefined) onSample.set(value);
      else onFile.set({ fileId, value });
    };
    this.#pieces.push({
      loss() {
        const work = onFile.get();
        return work && lossOf?.(work.value);
      },
      discard: () => onFile.set(undefined),
    });
    return { get, subscribe, set, update: (change) => set(change(get())) };
  }

  /** What `discard` would lose. */
  losses(): string[] {
    return this.#pieces.flatMap((piece) => piece.loss() ?? []);
  }

  /** Drops the work on the file. That on the sample stays. */
  discard(): void {
    for (const piece of this.#pieces) piece.discard();
  }
}
