import { UserError } from '../../errors.js';
import { counted, quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { lineFault } from '../text/line-fault.js';
import { linesOf, type Text } from '../text/text.js';
import { checkTrackCount, durationAt } from './checks.js';
import type { PlaylistRead } from './choose.js';
import { titleFromLocation } from './fields.js';

interface Entry {
  readonly line: number;
  file?: string;
  title?: string;
  length?: string;
  durationSeconds?: number | undefined;
}

/** `File1=`, `Title1=` and `Length1=` lines, in any case and order. The numbers give the tracks' order. */
export async function readPls(text: Text, { warn }: ReadOptions): Promise<PlaylistRead> {
  const { name } = text;
  const entries = new Map<number, Entry>();
  let promised = 0;

  await linesOf(text).forEach(({ number: line, text: setting }) => {
    if (/^[[;#]/.test(setting)) return;
    const equals = setting.indexOf('=');
    if (equals < 0) throw lineFault(name, line, `${quoted(setting)} is not a KEY=VALUE line`);
    const key = setting.slice(0, equals).trim().toLowerCase();
    const value = setting.slice(equals + 1).trim();
    if (key === 'numberofentries') promised = Number(value);

    const match = /^(file|title|length)(\d{1,9})$/.exec(key);
    if (!match || value === '') return;
    const field = match[1] as 'file' | 'title' | 'length';
    const entry = entries.get(Number(match[2])) ?? { line };
    if ((entry[field] ?? value) !== value)
      throw lineFault(name, line, `${key} is given twice. Renumber the entries`);
    if (field === 'length') entry.durationSeconds = durationAt(name, line, value);
    entry[field] = value;
    checkTrackCount(name, entries.set(Number(match[2]), entry).size);
  });

  if (promised > entries.size) {
    throw new UserError(
      `${name} seems cut short: NumberOfEntries is ${promised}, but it has ${counted(entries.size, 'entry', 'entries')}. ` +
        'If it is whole, correct that line.',
    );
  }
  if (promised > 0 && promised < entries.size) {
    warn(`${name}: NumberOfEntries is ${promised}, but all ${entries.size} entries are read.`);
  }
  const tracks = [...entries]
    .sort(([a], [b]) => a - b)
    .map(([number, { line, file, title, durationSeconds }]) => {
      if (!file) throw lineFault(name, line, `entry ${number} has no File${number} line`);
      return {
        title: title ?? titleFromLocation(file),
        durationSeconds,
        location: file,
      };
    });
  return { tracks };
}
