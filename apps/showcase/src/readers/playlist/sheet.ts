import type { Track } from '../../scenarios/playlist/track.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import { warnLeftOut, type ReadOptions } from '../options.js';
import { refuseOtherScenario } from '../other-scenario.js';
import { headerKey } from '../table/header-keys.js';
import { readTable, type Row, type Table } from '../table/table.js';
import { yesOrNo } from '../table/yes-no.js';
import type { Text } from '../text/text.js';
import { durationReader, warnOfOddDurations } from './durations.js';
import type { Field, PlaylistExport } from './exports.js';
import { looksLikeLocation, titleFromLocation } from './fields.js';
import { PLAYLIST_SHEET } from './format.js';

/** Other things that have a title, and the headers that give them away. */
const OTHER_LISTS = [
  { details: 'contact details', key: /email|^(home|work|business|mobile|tele)?phone/ },
  { details: 'details of products', key: /sku$|price$|^(price|barcode|inventory|(in)?stock$)/ },
];
const MUSIC_DETAILS = /^(album|bpm|composer|isrc)/;

type Sheet = Table<Field, PlaylistExport>;

export async function readPlaylistSheet(text: Text, options: ReadOptions): Promise<Track[]> {
  refuseOtherScenario(text, PLAYLIST_SHEET, options);
  const table = await readTable(text, PLAYLIST_SHEET, options);
  if (!options.column?.size) refuseOtherLists(table);
  if (table.headers.title === undefined) checkUntitled(table, options);

  const durationOf = durationReader(table, options);
  const tracks: Track[] = [];
  const untitled: number[] = [];
  for (const row of table.rows) {
    const { title, artist, location } = namesIn(table, row);
    if (!title) {
      untitled.push(row.number);
      continue;
    }
    const [favorite, disliked] = (['favorite', 'disliked'] as const).map(
      (mark) => yesOrNo(table, row, mark) || undefined,
    );
    tracks.push({ title, artist, durationSeconds: durationOf(row), location, favorite, disliked });
  }
  warnLeftOut(options.warn, text.name, untitled, 'without a title');
  warnOfOddDurations(options.warn, table, durationOf);
  return tracks;
}

function namesIn(
  { known, headers }: Sheet,
  { cells }: Row<Field>,
): Record<'title' | 'artist' | 'location', string | undefined> {
  const [title, artist, place] = [cells.title, cells.artist, cells.location].map(
    (cell) => cell && (known?.unescape?.(cell) ?? cell),
  );
  // People write "ask Sam" where they have no link, and all such tracks would count as one.
  const isRemark = place !== undefined && /link/i.test(headers.location ?? '') && !/[/:.]\S/.test(place);
  const location = place && !isRemark ? (known?.locate?.(place) ?? place) : undefined;
  return { title: title ?? (location && titleFromLocation(location)), artist, location };
}

/** Anything may have a `Name`, and people and products have a `Title` too. */
function refuseOtherLists({ name, headers, keys }: Sheet): void {
  const { title, ...others } = headers;
  const refuse = (because: string): never => {
    throw new Refusal({
      problem: `${name} does not look like a playlist: ${because}.`,
      question: {
        field: 'column.title',
        choices: [title ?? others.location ?? ''],
        condition: 'If it is one',
      },
    });
  };
  if (title && headerKey(title) === 'name' && Object.keys(others).length === 0) {
    refuse(`it has a ${title} column, but no artist, duration or location`);
  }
  if (others.artist || others.duration || keys.some((key) => MUSIC_DETAILS.test(key))) return;
  const other = OTHER_LISTS.find(({ key }) => keys.some((each) => key.test(each)));
  if (other) refuse(`it has ${other.details}, but no artist or duration`);
}

/** Locations serve as titles, unless they are places. Any other column may hold better ones. */
function checkUntitled(table: Sheet, { warn }: ReadOptions): void {
  const { name, headers, known } = table;
  if (known?.locate) return;
  const locations = quoted(headers.location ?? '');
  const choices = table.headerRow.filter(
    (header) => header !== '' && !Object.values(headers).includes(header),
  );
  if (table.column('location').filter(looksLikeLocation).count() < table.rowCount / 2) {
    throw new Refusal({
      problem: `${name} does not look like a playlist: it has no title column, and ${locations} holds no paths or URLs.`,
      question: { field: 'column.title', choices },
    });
  }
  if (choices.length > 0) {
    const problem = `${name} has no title column, so the titles come from ${locations}.`;
    warn(problem, { field: 'column.title', choices, condition: 'If it has one' });
  }
}
