import { cursor, type Cursor } from '@patterns/iterator';
import { atom } from '@patterns/observer';
import { MusicPlayer } from '../../scenarios/playlist/music-player.js';
import type { Track } from '../../scenarios/playlist/track.js';

export interface Standing {
  /** The track's row in the queue; -1 if it has none. */
  readonly index: number;
  readonly track?: Track | undefined;
  readonly upNext?: Track | undefined;
  readonly hasPrevious: boolean;
}

/** A player with a cursor of its own, and a snapshot of where it stands for the views to watch. */
export class Deck {
  readonly name: 'A' | 'B';
  readonly standing = atom<Standing>({ index: -1, hasPrevious: false });
  #cursor = cursor<Track>([]);
  /** A repeat that the set dropped while it was playing. It plays on, just after the cursor's own track. */
  #dropped: Track | undefined;

  constructor(name: Deck['name']) {
    this.name = name;
  }

  /** Goes on playing `track` from a new cursor, set at `row`. Without a track, it starts at the first. */
  take(next: Cursor<Track>, track: Track | undefined, row: number): void {
    this.#cursor.close();
    this.#cursor = next;
    next.seek(row);
    this.#dropped = track === next.current ? undefined : track;
    if (track) this.refresh();
    else this.move('next');
  }

  move(direction: 'next' | 'previous'): void {
    if (direction === 'next' || !this.#dropped) new MusicPlayer(this.#cursor)[direction]();
    this.#dropped = undefined;
    this.refresh();
  }

  seek(position: number): void {
    this.#cursor.seek(position);
    this.#dropped = undefined;
    this.refresh();
  }

  /** What lies ahead changes without a move when a track's marks do. */
  refresh(): void {
    const player = new MusicPlayer(this.#cursor);
    this.standing.set({
      index: this.#dropped ? -1 : this.#cursor.position,
      track: this.#dropped ?? player.nowPlaying,
      upNext: player.queue(1)[0],
      hasPrevious: this.#dropped ? this.#cursor.position >= 0 : this.#cursor.hasPrevious(),
    });
  }
}
