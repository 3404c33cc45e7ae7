import { asyncSeq } from '@patterns/iterator';
import { UserError } from '../../../errors.js';
import { quoted } from '../../../scenarios/wording.js';
import type { Streamed } from '../../source.js';
import { xmlEncoding } from '../../text/encoding.js';
import { lineFault } from '../../text/line-fault.js';
import { decode } from '../../text/text.js';
import { readXml } from '../../text/xml.js';
import { dateOfDay } from '../calendar.js';
import { isChosenSource } from '../chosen-source.js';
import { MOST_SOURCES, reconcileFigures, Sources } from '../duplicates/sources.js';
import type { DaysOptions } from '../options.js';
import { checkDayCount, type Part } from '../part.js';
import { momentReader } from './moment.js';
import { RECORD_TYPES, sampleOf } from './record.js';

const FORMAT = 'an Apple Health export';
/** Read from the disk, or unzipped, while the ones before are parsed. */
const CHUNKS_AHEAD = 16;

interface HealthExport {
  readonly sources: Sources;
  readonly exportDate: string | undefined;
}

export async function readAppleHealth(file: Streamed, options: DaysOptions): Promise<Part> {
  const { sources, exportDate } = await readExport(file, options);
  const { totals, overlapped } = reconcileFigures((figure) => {
    const chosen = sources.of(figure).filter(({ name }) => isChosenSource(name, options));
    // A phone that was chosen for its steps measures no exercise, which the watch then still gives.
    return chosen.length > 0 || figure === 'steps' ? chosen : sources.of(figure);
  });

  checkDayCount(file.name, totals.size);
  options.onRead?.({ file: file.name, format: FORMAT });
  return {
    format: FORMAT,
    totals: Array.from(totals, ([day, sums]) => ({ date: dateOfDay(day), sums })),
    sources: sources.of('steps').map(({ name }) => name),
    overlapped,
    exportDate,
  };
}

async function readExport(file: Streamed, { timeZone }: DaysOptions): Promise<HealthExport> {
  const { name } = file;
  const sources = new Sources();
  let exportDate: string | undefined;
  const momentOf = momentReader(timeZone);
  const encoding = xmlEncoding(name, file.head);

  await readXml(name, decode(asyncSeq(file.bytes()).buffer(CHUNKS_AHEAD), encoding), {
    open(path, attribute, line) {
      if (path.length === 1) checkRoot(name, path[0] ?? '');
      // A Record inside a Correlation is a copy of one at the top.
      if (path.length !== 2) return;
      if (path[1] === 'ExportDate') {
        const moment = momentOf(attribute('value') ?? '');
        exportDate = moment && dateOfDay(moment.day);
      }
      const type = path[1] === 'Record' && RECORD_TYPES.get(attribute('type') ?? '');
      if (!type) return;

      const sample = sampleOf(attribute, type, momentOf);
      if (typeof sample === 'string') throw lineFault(name, line, sample);
      const deviceOf = (): string => attribute('device') ?? '';
      if (sources.add(type.figure, attribute('sourceName') ?? '', sample, deviceOf) > MOST_SOURCES) {
        throw lineFault(name, line, `the export is over the limit of ${MOST_SOURCES} sources`);
      }
    },
  });
  return { sources, exportDate };
}

function checkRoot(name: string, root: string): void {
  if (root === 'HealthData') return;
  throw new UserError(
    root === 'ClinicalDocument'
      ? `${name} is the clinical part of an Apple Health export. Give the other XML file, or the whole zip.`
      : `${name} is not an Apple Health export: it begins with ${quoted(root)}, not "HealthData".`,
  );
}
