import { writeXlsx } from 'hucre';
import { expect, it, vi } from 'vitest';
import { eventually, fileOf, openPage, read, until, useFakeTimeouts, whenRead } from './open-page.js';

const openPlaylistFile = () =>
  openPage(async () => {
    const { FileModel } = await import('../../src/web/files/file-model.js');
    return new FileModel<{ title: string }[]>('playlist', []);
  });

it('does not lose a kept file to a read that fails after a reload', async () => {
  const { model, server, reload } = await openPlaylistFile();
  await read(model, fileOf('mine.m3u', 'mine.mp3\n'));

  const restart = server.stop();
  const failed = await reload();
  await whenRead(failed.model);
  expect(failed.model.refused.get()).toMatchObject({ file: { name: 'mine.m3u' }, isRetryable: true });

  restart();
  const { model: again } = await failed.reload();
  await whenRead(again);
  expect(again.content.get()).toMatchObject([{ title: 'mine' }]);
});

it('keeps a library’s playlists over a reload, and over the choice of another', async () => {
  const { model, reload } = await openPlaylistFile();
  const list = (name: string) => ({ name, items: [{ track: { trackName: `${name} song` } }] });
  const library = fileOf('Playlist1.json', JSON.stringify({ playlists: [list('Walk'), list('Late')] }));
  await read(model, library);
  await read(model, library, { playlist: 'Late' });

  const { model: reloaded } = await reload();
  await whenRead(reloaded);
  await read(reloaded, reloaded.loaded.get()!.file, { playlist: 'Walk' });
  expect(reloaded.loaded.get()).toMatchObject({
    content: [{ title: 'Walk song' }],
    asked: [{ field: 'playlist', choices: ['Walk', 'Late'] }],
  });
});

it('lets a later file overtake one that is being read', async () => {
  const { model, server } = await openPlaylistFile();
  const release = server.hold(/name=slow/);
  model.open(fileOf('slow.m3u', 'slow.mp3\n'));
  await until(() => server.requests.length);
  expect(model.reading.get()?.name).toBe('slow.m3u');
  await read(model, fileOf('quick.m3u', 'quick.mp3\n'));
  release();
  expect([model.loaded.get()?.file.name, model.refused.get()]).toEqual(['quick.m3u', undefined]);
});

it.each([
  { hung: 'the check of its size', path: /check-size/, lines: 1, seconds: 20 },
  { hung: 'the upload', path: /name=mine.m3u$/, lines: 1, seconds: 20 },
  { hung: 'an upload of 3 MB', path: /name=mine.m3u$/, lines: 3000, seconds: 50 },
])('gives up on $hung after $seconds s, and can try again', async ({ path, lines, seconds }) => {
  const { model, server } = await openPlaylistFile();
  const file = fileOf('mine.m3u', `${'a'.repeat(995)}.mp3\n`.repeat(lines));
  useFakeTimeouts();
  const hung = new Promise<Request>((resolve) => {
    const stopHanging = server.intercept(path, (request) => {
      stopHanging();
      resolve(request);
      return new Promise(() => undefined);
    });
  });
  model.open(file);
  const request = await hung;

  await vi.advanceTimersByTimeAsync(seconds * 1000 - 1);
  expect(model.reading.get()).toBe(file);
  await vi.advanceTimersByTimeAsync(1);
  expect(model.refused.get()).toMatchObject({
    notice: { problem: expect.stringContaining(`no answer in ${seconds} s`) },
    isRetryable: true,
  });
  expect(request.signal.aborted).toBe(true);
  await read(model, file);
  expect(model.content.get()).toHaveLength(lines);
});

it('goes on reading a file that no view is watching', async () => {
  const { model } = await openPlaylistFile();
  model.open(fileOf('slow.m3u', 'slow.mp3\n'));
  await eventually(() => model.content.get()).toMatchObject([{ title: 'slow' }]);
});

it('asks which sheet of a workbook', async () => {
  const { model } = await openPlaylistFile();
  const sheets = ['Run', 'Rest'].map((name) => ({ name, rows: [['Song'], [name]] }));
  await read(model, fileOf('mixes.xlsx', await writeXlsx({ sheets })));
  expect(model.refused.get()?.notice.question).toEqual({ field: 'sheet', choices: ['Run', 'Rest'] });
});
