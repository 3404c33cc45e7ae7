import { atom, batch, computed, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { Playlist, type PlayOptions, type PlayOrder } from '../../scenarios/playlist/playlist.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { counted, numberText, quoted } from '../../scenarios/wording.js';
import { FileModel } from '../files/file-model.js';
import { Lesson } from '../lesson/lesson.js';
import { Deck } from './deck.js';
import { applyMarks, describeMarks, ownMarksIn, ownMarksSchema } from './marks.js';
import { SAMPLE_TRACKS } from './sample.js';
import { commandFor, keptSettings, type Settings } from './settings.js';
import { storedPlaylist } from './stored-playlist.js';

export interface Marks {
  readonly favorite: boolean;
  readonly disliked: boolean;
  /** Whether the filters make cursors pass over the track. */
  readonly skipped: boolean;
}

export class PlaylistModel {
  readonly lesson = new Lesson({
    move: 'Press Next on cursor A.',
    second: 'Move cursor B. A stays where it is.',
    swap: 'Change the order or the storage. The player’s code stays the same.',
  });
  readonly file = new FileModel<readonly Track[]>('playlist', SAMPLE_TRACKS);
  readonly settings = keptSettings();
  readonly #ownMarks = this.file.work('marks', ownMarksSchema, [], describeMarks);
  /** Each deck's track by its index in the file, which holds in any order and storage; -1 for none. */
  readonly #places = this.file.work('places', z.array(z.int()), []);
  readonly decks = [new Deck('A'), new Deck('B')] as const;
  /** The row that the queue keeps in view: that of the cursor which moved last. */
  readonly followed = atom({ index: 0 });
  /** Every track in playing order, skipped ones too, so that a cursor's position is its row. */
  readonly queue = atom<readonly Track[]>([]);
  readonly #playlist = atom(new Playlist());

  readonly marksOf: Readable<(track: Track) => Marks> = computed(() => {
    // A new function after each mark, so that the rows ask again.
    this.#ownMarks.get();
    const playlist = this.#playlist.get();
    const { favoritesOnly, skipDisliked } = this.settings.get();
    return (track) => {
      const [favorite, disliked] = [playlist.isFavorite(track), playlist.isDisliked(track)];
      return { favorite, disliked, skipped: (favoritesOnly && !favorite) || (skipDisliked && disliked) };
    };
  });

  /** The queue less what is skipped. */
  readonly playable: Readable<readonly Track[]> = computed(() => {
    const marksOf = this.marksOf.get();
    return this.queue.get().filter((track) => !marksOf(track).skipped);
  });

  /** What writes the same queue. None where that rests on the sample, on marks or on answers. */
  readonly command: Readable<string | undefined> = computed(() => {
    const loaded = this.file.loaded.get();
    if (!loaded || Object.keys(loaded.answers).length > 0 || this.#ownMarks.get().length > 0)
      return undefined;
    return commandFor(this.settings.get(), this.playable.get());
  });

  constructor() {
    this.file.content.subscribe(() => this.#rebuild());
  }

  move(deck: Deck, direction: 'next' | 'previous'): void {
    deck.move(direction);
    this.#keepPlaces();
    this.#follow(deck);
    this.lesson.report(`player${deck.name}.${direction}()`, whereIs(deck), `MusicPlayer.${direction}`);
    if (deck.name === 'B') this.lesson.complete('second');
    else if (direction === 'next') this.lesson.complete('move');
  }

  seek(position: number): void {
    const [deck] = this.decks;
    deck.seek(position);
    this.#keepPlaces();
    this.lesson.report(`cursorA.seek(${position})`, whereIs(deck));
  }

  /** Both cursors start again, and each shuffle is a new one. */
  setOrder(order: Settings['order']): void {
    this.#places.set([]);
    this.#change({ order, seed: String(Math.floor(Math.random() * 1e6)) });
    this.lesson.complete('swap');
  }

  setFilters(change: Partial<Pick<Settings, 'favoritesOnly' | 'skipDisliked'>>): void {
    this.#keepPlaces();
    this.#change(change);
  }

  setStorage(storage: Settings['storage']): void {
    this.#keepPlaces();
    this.#change({ storage });
    const outcome = `It holds ${counted(this.queue.get().length, 'track')}, and the players cannot tell how.`;
    this.lesson.report(`new Playlist(tracks, new ${storage}())`, outcome, 'Playlist.createIterator');
    this.lesson.complete('swap');
  }

  toggle(mark: 'toggleFavorite' | 'toggleDisliked', track: Track): void {
    const playlist = this.#playlist.get();
    playlist[mark](track);
    this.#ownMarks.set(ownMarksIn(playlist, this.file.content.get()));
    this.#keepPlaces();
    const fate = this.marksOf.get()(track).skipped ? 'pass over' : 'stop at';
    const outcome = `Both cursors ${fate} ${quoted(track.title)}.`;
    this.lesson.report(`playlist.${mark}(track)`, outcome, 'MusicPlayer.queue');
  }

  #change(change: Partial<Settings>): void {
    batch(() => {
      this.settings.update((settings) => ({ ...settings, ...change }));
      this.#rebuild();
    });
  }

  /** Makes the playlist and its cursors from what is kept, so that a reload and a change of settings are one path. */
  #rebuild(): void {
    const [tracks, settings] = [this.file.content.get(), this.settings.get()];
    const playlist = storedPlaylist(tracks, settings);
    applyMarks(this.#ownMarks.get(), playlist, tracks);

    const { order, seed, favoritesOnly, skipDisliked } = settings;
    const playOrder: PlayOrder = order === 'shuffle' ? { order, seed } : { order };
    const options = { ...playOrder, favoritesOnly, skipDisliked };
    batch(() => {
      this.#playlist.set(playlist);
      this.queue.set([...playlist.createIterator(playOrder)]);
      for (const [index, deck] of this.decks.entries()) {
        const track = tracks[this.#places.get()[index] ?? -1];
        deck.take(playlist.createIterator(options), track, track ? this.#rowFor(track, playOrder) : -1);
        playlist.changes.subscribe(() => deck.refresh());
      }
      this.#follow(this.decks[0]);
    });
    this.lesson.report(callFor(options), 'A new cursor for each player.', 'Playlist.createIterator');
  }

  /** A repeat that a set has dropped has no row, so its cursor waits on the track that would play before it. */
  #rowFor(track: Track, order: PlayOrder): number {
    const queue = this.queue.get();
    if (queue.includes(track)) return queue.indexOf(track);
    const withRepeats = [...new Playlist(this.file.content.get()).createIterator(order)];
    const before = new Set(withRepeats.slice(0, withRepeats.indexOf(track)));
    return queue.findLastIndex((other) => before.has(other) && !this.marksOf.get()(other).skipped);
  }

  #keepPlaces(): void {
    const tracks: readonly (Track | undefined)[] = this.file.content.get();
    this.#places.set(this.decks.map(({ standing }) => tracks.indexOf(standing.get().track)));
  }

  #follow({ standing }: Deck): void {
    this.followed.set({ index: standing.get().index });
  }
}

export const model = new PlaylistModel();

function callFor(options: PlayOptions): string {
  const shown = Object.entries(options).flatMap(([name, value]) =>
    value ? `${name}: ${JSON.stringify(value)}` : [],
  );
  return `playlist.createIterator({ ${shown.join(', ')} })`;
}

function whereIs({ standing }: Deck): string {
  const { track, index } = standing.get();
  return `${quoted(track?.title ?? '')}, track ${numberText(index + 1)}`;
}
