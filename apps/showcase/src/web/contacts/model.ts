import { atom } from '@patterns/observer';
import { causeOf } from '../../causes.js';
import { DevTo } from '../../scenarios/contacts/dev-to.js';
import { Medium } from '../../scenarios/contacts/medium.js';
import { MessageDrafter, type Message } from '../../scenarios/contacts/message-drafter.js';
import { SAMPLE_MEDIUM_MEMBERS, SAMPLE_ORGANIZATION } from '../../scenarios/contacts/samples.js';
import { counted } from '../../scenarios/wording.js';
import { Lesson } from '../lesson/lesson.js';
import { watchedForemClient, type Fetched } from './forem-client.js';

export interface Audience {
  readonly network: 'DevTo' | 'Medium';
  readonly relation: 'friends' | 'coworkers';
}

/** One call of `next()`: what it had to fetch, and the message it gave. The last gives none. */
export interface Turn {
  readonly fetched: readonly Fetched[];
  readonly message: Message | undefined;
}

export type Status =
  { readonly is: 'ready' | 'fetching' | 'done' } | { readonly is: 'failed'; readonly cause: string };

export class ContactsModel {
  readonly lesson = new Lesson({
    page: 'On DEV, press Next contact four times. Page 2 is fetched only then.',
    again: 'Start over, and go again. No profile is fetched twice.',
    swap: 'Switch to Medium, and go on. The drafting code stays the same.',
  });
  readonly audience = atom<Audience>({ network: 'DevTo', relation: 'friends' });
  readonly turns = atom<readonly Turn[]>([]);
  readonly status = atom<Status>({ is: 'ready' });
  #walk = new AbortController();
  #fetched: Fetched[] = [];
  #hasStartedOver = false;
  readonly #networks = {
    DevTo: new DevTo(
      watchedForemClient(
        () => this.#walk.signal,
        (fetched) => this.#fetched.push(fetched),
      ),
    ),
    Medium: new Medium(SAMPLE_MEDIUM_MEMBERS),
  };
  #messages: AsyncIterator<Message, unknown> | undefined;

  startOver(): void {
    this.#hasStartedOver ||= this.turns.get().length > 0;
    this.beginWalk({});
  }

  beginWalk(change: Partial<Audience>): void {
    this.#walk.abort();
    this.#walk = new AbortController();
    void this.#messages?.return?.();
    this.#messages = undefined;
    this.audience.update((audience) => ({ ...audience, ...change }));
    this.turns.set([]);
    this.status.set({ is: 'ready' });
    this.lesson.trace.set(undefined);
  }

  async next(): Promise<void> {
    const messages = (this.#messages ??= this.#draft());
    const fetched = (this.#fetched = []);
    this.status.set({ is: 'fetching' });
    const [result] = await Promise.allSettled([messages.next()]);
    // The visitor started over meanwhile.
    if (messages !== this.#messages) return;

    if (result.status === 'rejected') this.status.set({ is: 'failed', cause: causeOf(result.reason) });
    else this.#record({ fetched, message: result.value.done ? undefined : result.value.value });
  }

  #draft(): AsyncIterator<Message, unknown> {
    const { network, relation } = this.audience.get();
    const drafter = new MessageDrafter(this.#networks[network]);
    const messages = relation === 'friends' ? drafter.toFriends() : drafter.toCoworkers(SAMPLE_ORGANIZATION);
    return messages[Symbol.asyncIterator]();
  }

  #record(turn: Turn): void {
    const { message, fetched } = turn;
    const { network } = this.audience.get();
    this.turns.update((turns) => [...turns, turn]);
    this.status.set({ is: message ? 'ready' : 'done' });
    const outcome = `${message ? `A message to @${message.to}` : 'Done'}, after ${counted(fetched.length, 'request')}.`;
    this.lesson.report('await messages.next()', outcome, 'draft', `${network}.#walk`);

    if (fetched.some(({ path }) => path.endsWith('page=2'))) this.lesson.complete('page');
    if (!message) return;
    if (network === 'Medium') this.lesson.complete('swap');
    else if (this.#hasStartedOver && !fetched.some(({ kind }) => kind === 'profile'))
      this.lesson.complete('again');
  }
}

export const model = new ContactsModel();
