import { asyncSeq, seq } from '@patterns/iterator';
import { UserError } from '../../../errors.js';
import { quoted } from '../../../scenarios/wording.js';
import type { Streamed } from '../../source.js';
import { xmlEncoding } from '../../text/encoding.js';
import { lineFault } from '../../text/line-fault.js';
import { decode } from '../../text/text.js';
import { readXml } from '../../text/xml.js';
import { dateOfDay } from '../calendar.js';
import { FIGURES, type Figure } from '../figures.js';
import type { DaysOptions } from '../options.js';
import { checkDayCount, type Part, type Total } from '../part.js';
import { isChosenSource } from '../sources/choice.js';
import { mergeRecorders, MOST_SOURCES, type Recorder } from '../sources/merge.js';
import { Samples } from '../sources/samples.js';
import { momentReader } from './moment.js';
import { RECORD_TYPES, sampleOf } from './record.js';

const FORMAT = 'an Apple Health export';
/** Read from the disk, or unzipped, while the ones before are parsed. */
const CHUNKS_AHEAD = 16;

interface Export {
  readonly recorders: Record<Figure, Map<string, Recorder>>;
  readonly exportDate: string | undefined;
}

export async function readAppleHealth(file: Streamed, options: DaysOptions): Promise<Part> {
  const { recorders, exportDate } = await readExport(file, options);
  const merged = FIGURES.map((figure) => {
    const all = [...recorders[figure].values()];
    const chosen = all.filter(({ name }) => isChosenSource(name, options));
    // A phone that was chosen for its steps measures no exercise, which the watch then still gives.
    return { figure, ...mergeRecorders(chosen.length > 0 || figure === 'steps' ? chosen : all) };
  });

  const days = new Set(seq(merged).flatMap(({ totals }) => totals.keys()));
  checkDayCount(file.name, days.size);
  options.onRead?.({ file: file.name, format: FORMAT });
  return {
    format: FORMAT,
    totals: Array.from(days, (day): Total => ({
      date: dateOfDay(day),
      sums: Object.fromEntries(merged.map(({ figure, totals }) => [figure, totals.get(day)])),
    })),
    sources: [...recorders.steps.keys()],
    overlapped: merged.flatMap(({ overlapped }) => [...overlapped]),
    exportDate,
  };
}

async function readExport(file: Streamed, { timeZone }: DaysOptions): Promise<Export> {
  const { name } = file;
  const recorders: Export['recorders'] = { steps: new Map(), activeMinutes: new Map(), calories: new Map() };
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
      const sourceName = attribute('sourceName') ?? '';
      const known = recorders[type.figure];
      let recorder = known.get(sourceName);
      if (!recorder) {
        recorder = { name: sourceName, device: attribute('device') ?? '', samples: new Samples() };
        known.set(sourceName, recorder);
      }
      if (known.size > MOST_SOURCES) {
        throw lineFault(name, line, `the export is over the limit of ${MOST_SOURCES} sources`);
      }
      recorder.samples.push(sample);
    },
  });
  return { recorders, exportDate };
}

function checkRoot(name: string, root: string): void {
  if (root === 'HealthData') return;
  throw new UserError(
    root === 'ClinicalDocument'
      ? `${name} is the clinical part of an Apple Health export. Give the other XML file, or the whole zip.`
      : `${name} is not an Apple Health export: it begins with ${quoted(root)}, not "HealthData".`,
  );
}
