import { expect, it, vi } from 'vitest';
import { readPlaylist } from '../../src/readers/playlist/read-playlist.js';
import { readContent } from '../harness.js';

// Lowered, since five million rows take seconds and a gigabyte.
vi.mock(import('../../src/readers/limits.js'), async (original) => ({
  ...(await original()),
  ROW_LIMIT: { most: 3, label: 'three' },
}));

const sheetOf = (rows: number) => `title,artist\n${'So What,Miles Davis\n'.repeat(rows)}`;

it('reads a table up to the limit on rows, and refuses one more', async () => {
  expect((await readContent(sheetOf(3), readPlaylist)).result).toHaveLength(3);
  await expect(readContent(sheetOf(4), readPlaylist)).rejects.toThrow('over the limit of three rows');
});
