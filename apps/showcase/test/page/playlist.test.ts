import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { m3uText } from '../../src/scenarios/playlist/m3u-text.js';
import type { PlaylistModel } from '../../src/web/playlist/model.js';
import { patterns, patternsJson, scratchFile } from '../harness.js';
import { fileOf, openPage, read, ticked, whenRead } from './open-page.js';

const SONGS = Array.from({ length: 8 }, (_, index) => `Song ${index + 1}`);
const SHEET = `title,artist,path,liked\n${SONGS.map((song, index) => `${song},Band,/m/${index}.mp3,${index % 4 ? 'x' : ''}\n`).join('')}`;

const m3u = (length: number) =>
  `#EXTM3U\n${Array.from({ length }, (_, index) => `#EXTINF:60,Song ${index + 1}\n${index}.mp3\n`).join('')}`;

const openPlaylist = () => openPage(async () => (await import('../../src/web/playlist/model.js')).model);

async function openWith(name: string, content: string) {
  const page = await openPlaylist();
  await read(page.model.file, fileOf(name, content));
  return page;
}

const titles = (model: PlaylistModel) => model.queue.get().map(({ title }) => title);
const trackCalled = (model: PlaylistModel, title: string) => model.queue.get()[titles(model).indexOf(title)]!;
const playing = (model: PlaylistModel) => model.decks.map(({ standing }) => standing.get().track?.title);
const move = (model: PlaylistModel, direction: 'next' | 'previous', deck: 0 | 1 = 0) =>
  model.move(model.decks[deck], direction);

function cursorA(model: PlaylistModel) {
  const { track, upNext } = model.decks[0].standing.get();
  return [track?.title, upNext?.title];
}

const stateOf = (model: PlaylistModel) => ({
  rows: model.queue.get().map((track) => ({ title: track.title, ...model.marksOf.get()(track) })),
  settings: model.settings.get(),
  cursors: model.decks.map(({ standing }) => standing.get()),
});

function doSomeWork(model: PlaylistModel) {
  model.setStorage('LinkedListStorage');
  model.setOrder('shuffle');
  model.setFilters({ favoritesOnly: true });
  model.toggle('toggleFavorite', trackCalled(model, 'Song 1'));
  model.toggle('toggleDisliked', trackCalled(model, 'Song 3'));
  for (const deck of [0, 1, 0] as const) move(model, 'next', deck);
}

it('ticks a step for what its text says, and for nothing else', async () => {
  const { model } = await openPlaylist();
  model.seek(3);
  move(model, 'previous');
  expect(ticked(model.lesson)).toEqual([]);
  move(model, 'next');
  expect(ticked(model.lesson)).toEqual([1]);
});

it('skips by the marks as they stand, in every storage', async () => {
  const { model } = await openPlaylist();
  model.toggle('toggleDisliked', trackCalled(model, 'Bohemian Rhapsody'));
  expect(cursorA(model)).toEqual(['Shape of You', 'Blinding Lights']);
  model.toggle('toggleFavorite', trackCalled(model, 'Blinding Lights'));
  model.setFilters({ favoritesOnly: true });

  for (const [storage, rows] of [
    ['SetStorage', 8],
    ['LinkedListStorage', 9],
    ['ArrayStorage', 9],
  ] as const) {
    model.setStorage(storage);
    expect(titles(model)).toHaveLength(rows);
    move(model, 'next');
    expect(cursorA(model)).toEqual(['Superstition', 'Rolling in the Deep']);
    move(model, 'previous');
  }
});

it('keeps marks and places when the same tracks are read again, and asks before others replace them', async () => {
  const { model, confirm } = await openWith('mine.csv', SHEET);
  doSomeWork(model);
  const before = stateOf(model);
  await read(model.file, fileOf('copy.csv', SHEET));
  expect(model.file.loaded.get()?.file.name).toBe('copy.csv');
  expect(stateOf(model)).toEqual(before);

  model.file.open(fileOf('other.csv', 'title\nSong 3\n'));
  expect(await confirm(true)).toContain('your marks on 2 tracks');
  await whenRead(model.file);
  expect(stateOf(model).rows).toMatchObject([{ title: 'Song 3', favorite: false, disliked: false }]);
});

describe('a set', () => {
  it('keeps the shuffle and both places', async () => {
    const { model } = await openWith('mine.csv', `${SHEET}Again,Band,/m/1.mp3,x\n`);
    model.setOrder('shuffle');
    model.seek(titles(model).indexOf('Song 5'));
    move(model, 'next', 1);
    const [order, places] = [titles(model), playing(model)];

    model.setStorage('LinkedListStorage');
    expect([titles(model), playing(model)]).toEqual([order, places]);
    model.setStorage('SetStorage');
    expect([titles(model), playing(model)]).toEqual([order.filter((title) => title !== 'Again'), places]);
  });

  it('leaves the same track next when it drops the one that is playing, and the array restores the row', async () => {
    const { model, reload } = await openPlaylist();
    model.setOrder('reverse');
    move(model, 'next');
    model.setStorage('SetStorage');
    expect(cursorA(model)).toEqual(['Dreams', 'Take Five']);

    move(model, 'next', 1);
    const { model: reloaded } = await reload();
    reloaded.setStorage('ArrayStorage');
    expect(cursorA(reloaded)).toEqual(['Dreams', 'Take Five']);
    expect(reloaded.decks[0].standing.get().index).toBe(1);
  });

  it.each([
    ['forward', 'next', 'd'],
    ['forward', 'previous', 'b'],
    ['reverse', 'next', 'b'],
    ['reverse', 'previous', 'd'],
  ] as const)('goes on from a dropped repeat as the array would: %s, %s', async (order, direction, title) => {
    const { model } = await openWith('l.csv', 'title,path,disliked\na,1,\nb,2,\nc,3,x\nagain,1,\nd,4,\n');
    model.setOrder(order);
    model.seek(titles(model).indexOf('again'));
    model.setStorage('SetStorage');
    move(model, direction);
    expect(playing(model)[0]).toBe(title);
  });

  it('has nothing before a dropped repeat that came first', async () => {
    const { model } = await openWith('l.m3u', 'a.mp3\nb.mp3\na.mp3\n');
    model.setOrder('reverse');
    model.setStorage('SetStorage');
    expect(cursorA(model)).toEqual(['a', 'b']);
    expect(model.decks[0].standing.get().hasPrevious).toBe(false);
  });
});

describe('the command that it names', () => {
  /** Runs it beside the playlist and `others`, and gives what it wrote. */
  async function written(model: PlaylistModel, playlist: string, others: string[] = []) {
    const file = scratchFile(model.file.loaded.get()!.file.name, playlist);
    const cwd = dirname(file);
    for (const other of others) {
      mkdirSync(dirname(join(cwd, other)), { recursive: true });
      writeFileSync(join(cwd, other), '');
    }
    await patterns(model.command.get()!.split(' ').slice(1).with(1, file), { cwd });
    return readFileSync(join(cwd, 'queue.m3u8'), 'utf8');
  }

  it('shuffles as the page does', async () => {
    const { model } = await openWith('six.m3u', m3u(6));
    model.setOrder('shuffle');
    const args = model.command.get()!.split(' ').slice(1);
    const { tracks } = await patternsJson(args.with(1, scratchFile('six.m3u', m3u(6))));
    expect(titles(model)).toEqual(tracks.map(({ title }: { title: string }) => title));
  });

  it('writes the very file that the page downloads', async () => {
    const { model } = await openWith('mine.csv', SHEET);
    model.setOrder('shuffle');
    model.setFilters({ favoritesOnly: true });
    expect(model.playable.get()).toHaveLength(6);
    expect(await written(model, SHEET)).toBe(m3uText(model.playable.get()));
  });

  it('spells each location as the page does, whichever files are there', async () => {
    const playlist = 'm/a%20b.mp3\nm\\c.mp3\nm/#1.mp3\nm/d%20e.mp3\ngone\\f.mp3\n/m/g#.mp3\n';
    const { model } = await openWith('odd.m3u', playlist);
    const files = ['m/a b.mp3', 'm/c.mp3', 'm/#1.mp3', 'm/d%20e.mp3'];
    expect(await written(model, playlist, files)).toBe(m3uText(model.playable.get()));
  });

  it('is none once a track is marked', async () => {
    const { model } = await openWith('mine.csv', SHEET);
    doSomeWork(model);
    expect(model.command.get()).toBeUndefined();
  });
});
