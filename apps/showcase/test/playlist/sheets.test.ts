import { expect, it } from 'vitest';
import { readPlaylist } from '../../src/readers/playlist/read-playlist.js';
import { readContent } from '../harness.js';

const read = (content: string) => readContent(content, readPlaylist);

it.each([
  ['length', '3m 53s', 233],
  ['length', '5 min 5 sec', 305],
  ['length', '1h 2m', 3720],
  ['length', '90 seconds', 90],
  ['Length (hours)', '1.5', 5400],
  ['Length (h:mm)', '1:30', 5400],
  ['Duration (mm:ss)', '03:53', 233],
  ['durationms', '233712', 233.712],
  ['Duration (s)', '5', 5],
  ['Duration', '--:--', undefined],
])('reads %s of %s as %s s', async (header, cell, durationSeconds) => {
  expect(await read(`title,${header}\nA,${cell}\n`)).toEqual({
    result: [{ title: 'A', durationSeconds }],
    warnings: [],
  });
});

it.each(['3.53', '3:53:00', '233712'])(
  'warns that durations like %s may mean something else',
  async (cell) => {
    expect((await read(`title,duration\nA,${cell}\nB,${cell}\n`)).warnings).toEqual([
      expect.stringContaining(`"${cell}" in row`),
    ]);
  },
);

it('reads headers and marks in other languages', async () => {
  expect((await read('Titel;Interpret;Dauer;favorite\nA;X;3:53;VERDADERO\nB;Y;;FALSO\n')).result).toEqual([
    { title: 'A', artist: 'X', durationSeconds: 233, favorite: true },
    { title: 'B', artist: 'Y' },
  ]);
});

it("takes quotes literally in Apple Music's export in another language", async () => {
  const row = (...cells: string[]) => `${cells.join('\t')}${'\tx'.repeat(28)}\r`;
  const { result } = await read(
    row('Name', 'Künstler', 'Dauer') + row('"A', 'X', '60') + row('B 12"', 'Y', '60'),
  );
  expect(result.map(({ title }) => title)).toEqual(['"A', 'B 12"']);
});

it('takes no list of mail addresses for a list of files', async () => {
  await expect(read('Ann,ann@example.com\nBob,bob@example.org\n')).rejects.toThrow(
    'not look like a playlist',
  );
  expect((await read('live@home.mp3\nlive@home.flac\n')).result).toHaveLength(2);
});

it.each(['Name,Title,Email', 'Title,Location,E-mail Address', 'Title,Company,Mobile Phone'])(
  'takes no list of people under %s for a playlist',
  async (header) => {
    await expect(read(`${header}\nAnn,Engineer,x\n`)).rejects.toThrow('has contact details');
  },
);

it.each(['Handle,Title,Variant SKU', 'Title,Description,Price', 'Name,Location,In stock?'])(
  'takes no list of products under %s for a playlist',
  async (header) => {
    await expect(read(`${header}\nMug,Blue,4\n`)).rejects.toThrow('has details of products');
  },
);

it.each(['Title,Artist,Email', 'Title,Saxophone,Notes', 'Title,Album,Price'])(
  'reads the songs under %s',
  async (header) => {
    expect((await read(`${header}\nSo What,Davis,x\n`)).result).toMatchObject([{ title: 'So What' }]);
  },
);
