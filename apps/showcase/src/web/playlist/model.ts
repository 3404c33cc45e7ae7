import type { Cursor } from '@patterns/iterator';
import { atom, batch, computed, latest, type Atom, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { isRelative } from '../../scenarios/playlist/location.js';
import { MusicPlayer } from '../../scenarios/playlist/music-player.js';
import { Playlist, type PlayOptions, type PlayOrder } from '../../scenarios/playlist/playlist.js';
import type { Track } from '../../scenarios/playlist/track.js';
import { counted, quoted } from '../../scenarios/wording.js';
import { FileModel } from '../files/file-model.js';
import { Lesson } from '../lesson/lesson.js';
import { Deck } from './deck.js';
import { applyMarks, describeMarks, ownMarksIn, ownMarksSchema, type OwnMarks } from './marks.js';
import { SAMPLE_TRACKS } from './sample.js';
import { flagsFor, keptSettings, type Settings } from './settings.js';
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
  readonly ownMarks: Atom<OwnMarks> = this.file.work('marks', ownMarksSchema, [], describeMarks);
  /** Each deck's track by its index in the file, which holds in any order and storage; -1 for none. */
  readonly #places = this.file.work('places', z.array(z.int()), []);
  readonly decks = [new Deck('A'), new Deck('B')] as const;
  /** The row that the queue keeps in view: that of the cursor which moved last. */
  readonly followed = atom({ index: 0 });
  /** Every track in playing order, skipped ones too, so that a cursor's position is its row. */
  readonly queue = atom<readonly Track[]>([]);
  readonly #playlist = atom(new Playlist());
  readonly #lastChange = computed(() => latest(this.#playlist.get().changes, undefined));

  readonly marksOf: Readable<(track: Track) => Marks> = computed(() => {
    // A new function after each change, so that the rows ask again.
    this.#lastChange.get().get();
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

  readonly hasRelativeLocations: Readable<boolean> = computed(() =>
    this.playable.get().some(({ location }) => location && isRelative(location)),
  );

  /** What writes the same queue. None where that rests on the sample, marks, answers, or a set's kept order. */
  readonly command: Readable<string | undefined> = computed(() => {
    const [loaded, settings] = [this.file.loaded.get(), this.settings.get()];
    if (!loaded || Object.keys(loaded.answers).length > 0) return undefined;
    if (this.ownMarks.get().length > 0 || settings.storage === 'SetStorage') return undefined;
    // The command would respell them by the files that it finds, which the page cannot see.
    const locations = this.hasRelativeLocations.get() ? ['--keep-locations'] : [];
    return ['patterns playlist FILE', ...flagsFor(settings), ...locations, '--out queue.m3u8'].join(' ');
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
    const held = this.queue.get().length;
    const dropped = this.file.content.get().length - held;
    const remark =
      dropped > 0 ? `having dropped ${counted(dropped, 'repeat')}` : 'and the players cannot tell how';
    this.lesson.report(
      `new Playlist(tracks, new ${storage}())`,
      `It holds ${counted(held, 'track')}, ${remark}.`,
      'Playlist.createIterator',
    );
    this.lesson.complete('swap');
  }

  toggle(mark: 'toggleFavorite' | 'toggleDisliked', track: Track): void {
    const playlist = this.#playlist.get();
    playlist[mark](track);
    this.ownMarks.set(ownMarksIn(playlist, this.file.content.get()));
    this.#keepPlaces();
    const fate = this.marksOf.get()(track).skipped ? 'pass over' : 'stop at';
    this.lesson.report(
      `playlist.${mark}(track)`,
      `Both cursors ${fate} ${quoted(track.title)}.`,
      'MusicPlayer.queue',
    );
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
    applyMarks(this.ownMarks.get(), playlist, tracks);

    const { order, seed, favoritesOnly, skipDisliked } = settings;
    const playOrder: PlayOrder = order === 'shuffle' ? { order, seed } : { order };
    const options = { ...playOrder, favoritesOnly, skipDisliked };
    batch(() => {
      this.#playlist.set(playlist);
      this.queue.set(tracksOf(playlist, playOrder));
      for (const [index, deck] of this.decks.entries()) {
        this.#seat(
          deck,
          playlist.createIterator(options),
          tracks[this.#places.get()[index] ?? -1],
          playOrder,
        );
        playlist.changes.subscribe(() => deck.refresh());
      }
      this.#follow(this.decks[0]);
    });
    this.lesson.report(callFor(options), 'A new cursor for each player.', 'Playlist.createIterator');
  }

  /** Gives a deck its new cursor, at the track that it was playing or else at the first. */
  #seat(deck: Deck, cursor: Cursor<Track>, track: Track | undefined, order: PlayOrder): void {
    const queue = this.queue.get();
    const dropped = track && !queue.includes(track) ? track : undefined;
    const at = dropped ? this.#playableBefore(dropped, order) : track;
    if (at) cursor.seek(queue.indexOf(at));
    deck.take(cursor, dropped);
    if (!track) deck.move('next');
  }

  #playableBefore(dropped: Track, order: PlayOrder): Track | undefined {
    const withRepeats = tracksOf(new Playlist(this.file.content.get()), order);
    const playable = new Set(this.playable.get());
    return withRepeats.slice(0, withRepeats.indexOf(dropped)).findLast((track) => playable.has(track));
  }

  #keepPlaces(): void {
    const tracks: readonly (Track | undefined)[] = this.file.content.get();
    this.#places.set(this.decks.map(({ standing }) => tracks.indexOf(standing.get().track)));
  }

  #follow({ standing }: Deck): void {
    this.followed.set({ index: standing.get().index });
  }
}

function tracksOf(playlist: Playlist, order: PlayOrder): Track[] {
  using all = playlist.createIterator(order);
  return new MusicPlayer(all).playAll();
}

function callFor(options: PlayOptions): string {
  const shown = Object.entries(options).flatMap(([name, value]) =>
    value ? `${name}: ${JSON.stringify(value)}` : [],
  );
  return `playlist.createIterator({ ${shown.join(', ')} })`;
}

function whereIs({ standing }: Deck): string {
  const { track, index } = standing.get();
  return `${quoted(track?.title ?? '')}, track ${(index + 1).toLocaleString('en-US')}`;
}
