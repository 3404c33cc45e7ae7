import type { Warn } from '../../scenarios/reading/notice.js';
import { describeReadings, type Reading } from '../../scenarios/reading/reading.js';
import { inCommandWords } from './command-words.js';
import { printJson, type JsonFields } from './json.js';
import { print, printNote, printWarning } from './terminal.js';

/** A command's result, in both of its forms. */
export interface Report {
  readonly json: JsonFields;
  /** The lines for a person. Users' text in them must have been through `printable`. */
  lines(): Iterable<string>;
}

export interface Output {
  /** Shown at once on standard error, and listed in the JSON. */
  readonly warn: Warn;
  /** Gathers how each file was read, for standard error and the JSON. */
  readonly onRead: (reading: Reading) => void;
  /** `show` does this last, where it stays in view below a long result. */
  sayHowRead(): void;
  show(report: Report): Promise<void>;
}

export interface OutputOptions {
  readonly json?: boolean | undefined;
}

export function createOutput({ json }: OutputOptions): Output {
  const warnings: string[] = [];
  const readings: Reading[] = [];
  const sayHowRead = (): void => {
    if (readings.length > 0) printNote('read', describeReadings(readings));
  };
  return {
    warn(problem, question) {
      const message = inCommandWords({ problem, question });
      warnings.push(message);
      printWarning(message);
    },
    onRead: (reading) => readings.push(reading),
    sayHowRead,
    async show(report) {
      const reading = readings.length > 0 ? readings : undefined;
      await (json ? printJson({ ...report.json, reading, warnings }) : print(report.lines(), '\n'));
      sayHowRead();
    },
  };
}
