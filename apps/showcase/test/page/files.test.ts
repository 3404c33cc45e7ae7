import { expect, it } from 'vitest';
import { fileOf, openPage, read, whenRead } from './open-page.js';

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
