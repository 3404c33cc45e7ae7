import type { Observer, Subscribable, SubscribeOptions, Subscription } from '../subscribable.js';
import type { Audience } from './audience.js';
import { Roster } from './roster.js';
import { Dispatcher } from './dispatcher.js';
import type { SubjectOptions } from './guard.js';
import { sendAndSettle } from './settle.js';

/** One `prune` serves all the subscriptions to a name: a closure for each would burden the collector. */
type NamedRoster = Roster & { prune?: () => void };

/**
 * The prototype of a table of names, so that it inherits none. V8 reads such an object faster than a Map, or
 * than one with no prototype at all.
 */
const NO_NAMES = /* @__PURE__ */ Object.create(null) as object;

/** What `onAny` receives: a union of `{ name, payload }` that narrows by `name`. */
export type EmitterEvent<Events> = {
  [Name in keyof Events]-?: { readonly name: Name; readonly payload: Events[Name] };
}[keyof Events];

/** The names whose payload may be left out. */
type BareName<Events> = {
  [Name in keyof Events]-?: undefined extends Events[Name] ? Name : never;
}[keyof Events];

// Two halves, so that the first has no condition and still resolves when a payload is a type parameter.
type EmitArguments<Events> =
  { [Name in keyof Events]-?: [name: Name, payload: Events[Name]] }[keyof Events] | [name: BareName<Events>];

/**
 * Named events with the guarantees of a `Subject`, and one order across all names. `Events` maps each name
 * to its payload.
 *
 * @example
 * const player = new Emitter<{ play: string; stop: void }>();
 * const played: string[] = [];
 * player.on('play', (title) => played.push(title));
 * player.emit('play', 'So What');
 * player.emit('stop');
 * played; // => ['So What']
 */
export class Emitter<in out Events> {
  /** Holds only the names that have an observer. */
  readonly #rosters = Object.create(NO_NAMES) as Record<PropertyKey, NamedRoster | undefined>;
  /** Made by the first `onAny`, so that other emitters skip it at the cost of one comparison. */
  #anyRoster: Roster | undefined;
  readonly #dispatcher = new Dispatcher();
  readonly #onError: SubjectOptions['onError'];

  constructor(options?: SubjectOptions) {
    this.#onError = options?.onError;
  }

  /** Whether `close` has been called. */
  get closed(): boolean {
    return this.#dispatcher.closed;
  }

  /** Sends `observer` the payload of every `name` event from now on. */
  on<Name extends keyof Events>(
    name: Name,
    observer: Observer<Events[Name]>,
    options?: SubscribeOptions,
  ): Subscription {
    const roster: NamedRoster = this.#rosters[name] ?? new Roster();
    roster.prune ??= () => {
      // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the table is a map of names
      if (!roster.size) delete this.#rosters[name];
    };
    const subscription = roster.join(this.closed, this.#onError, observer, options, roster.prune);
    if (roster.size) this.#rosters[name] = roster;
    return subscription;
  }

  /** Sends `observer` the payload of the next `name` event only. */
  once<Name extends keyof Events>(
    name: Name,
    observer: Observer<Events[Name]>,
    options?: Omit<SubscribeOptions, 'once'>,
  ): Subscription {
    return this.on(name, observer, { ...options, once: true });
  }

  /** Ends every subscription of `observer` to `name`, and tells whether it had any. */
  off<Name extends keyof Events>(name: Name, observer: Observer<Events[Name]>): boolean {
    return this.#rosters[name]?.leave(observer) ?? false;
  }

  /** Sends `observer` every event as `{ name, payload }`, after the observers of that name. */
  onAny(observer: Observer<EmitterEvent<Events>>, options?: SubscribeOptions): Subscription {
    return (this.#anyRoster ??= new Roster()).join(this.closed, this.#onError, observer, options);
  }

  /**
   * Calls the observers of `name`, and then throws what they threw. From inside an observer, it queues the
   * event until the delivery under way has ended.
   */
  emit(...event: EmitArguments<Events>): void;
  emit(name: keyof Events, payload?: unknown): void {
    // Compared with `undefined`, which V8 does faster than it tests an object for truth.
    const audience = this.#anyRoster === undefined ? this.#rosters[name] : this.#withAny(name);
    if (audience !== undefined) this.#dispatcher.send(audience, payload);
  }

  /** Calls the observers as `emit` does, and settles once all that they returned has settled. */
  emitAsync(...event: EmitArguments<Events>): Promise<void>;
  emitAsync(name: keyof Events, payload?: unknown): Promise<void> {
    return sendAndSettle(this.#dispatcher, this.#withAny(name), payload);
  }

  /** One event as a `Subscribable`, for `iterate`, `waitFor`, or code that should listen but not emit. */
  channel<Name extends keyof Events>(name: Name): Subscribable<Events[Name]> {
    return { subscribe: (observer, options) => this.on(name, observer, options) };
  }

  /** The number of subscriptions to `name`. Without a name it counts all, those of `onAny` too. */
  listenerCount(name?: keyof Events): number {
    return name === undefined
      ? this.#allRosters().reduce((count, { size }) => count + size, 0)
      : (this.#rosters[name]?.size ?? 0);
  }

  /** Delivers what has been emitted, then ends every subscription and calls its `onClose`. */
  close(): void {
    this.#dispatcher.close({
      // Unused: nobody can join any more, so each roster is walked to its end.
      serial: 0,
      walk: (_limit, value, visit, errors) =>
        this.#allRosters().reduce(
          (errors, roster) => roster.walk(roster.serial, value, visit, errors),
          errors,
        ),
    });
  }

  /** The observers of `name` and then those of `onAny`, as one audience, so that nothing comes between them. */
  #withAny(name: keyof Events): Audience {
    const named = this.#rosters[name] ?? new Roster();
    const any = this.#anyRoster;
    if (!any?.size) return named;
    // The dispatcher notes only one serial.
    const namedLimit = named.serial;
    return {
      serial: any.serial,
      walk(limit, payload, visit, errors) {
        const errorsSoFar = named.walk(namedLimit, payload, visit, errors);
        // An event object for each, so that none sees what another did to it.
        return any.walk(
          limit,
          payload,
          (recipient) =>
            visit ? visit(recipient, { name, payload }) : (0, recipient.call)({ name, payload }),
          errorsSoFar,
        );
      },
    };
  }

  #allRosters(): Roster[] {
    const named = Reflect.ownKeys(this.#rosters).map((name) => this.#rosters[name]);
    return [...named, this.#anyRoster].flatMap((roster) => roster ?? []);
  }
}
