/** One timer that can be started again and again. A link cancels it when it closes. */
export class Timer {
  readonly #onFire: () => void;
  #id: ReturnType<typeof setTimeout> | undefined;

  constructor(onFire: () => void) {
    this.#onFire = onFire;
  }

  /** Does nothing if it is running already. */
  start(ms: number): void {
    this.#id ??= setTimeout(() => {
      this.#id = undefined;
      this.#onFire();
    }, ms);
  }

  cancel(): void {
    clearTimeout(this.#id);
    this.#id = undefined;
  }
}
