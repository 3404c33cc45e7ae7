import { UserError } from '../../errors.js';
import { spanText } from '../../scenarios/fitness/day.js';
import { UNDOABLE_IMPORTS, type Import } from '../../scenarios/fitness/imports.js';
import { counted, numberText, quoted, someOf } from '../../scenarios/wording.js';
import type { Database } from '../../storage/database.js';
import { loggedPeople, usualPerson } from '../../storage/days.js';
import { listImports, undoImport } from '../../storage/imports.js';
import { tableLines, type Column } from '../shell/columns.js';
import type { Report } from '../shell/output.js';
import { printable } from '../shell/terminal.js';

const COLUMNS: readonly Column<Import>[] = [
  { title: 'Import', align: 'right', text: ({ id }) => String(id) },
  { title: 'Saved', text: ({ at }) => localTime(at) },
  { title: 'Days', align: 'right', text: ({ days }) => numberText(days) },
  { title: 'Changed', align: 'right', text: ({ changed }) => numberText(changed) },
  { title: 'Files', text: ({ files }) => someOf(files, 3) },
];

export function importsReport(database: Database | undefined, person: string): Report {
  const imports = database ? listImports(database, person) : [];
  return {
    json: { person, imports },
    lines: () =>
      imports.length > 0
        ? tableLines(imports, COLUMNS)
        : [printable(`No import of ${quoted(person)} can be undone.`)],
  };
}

/** Undoes the import with this `id`, or else the latest. */
export function undoReport(database: Database, id: number | undefined, named: string | undefined): Report {
  const result = database.transaction(() => {
    const { person, chosen } = chooseImport(database, id, named);
    return { person, ...undoImport(database, person, chosen) };
  });
  const { person, undone, removed, restored } = result;
  return {
    json: result,
    *lines() {
      const files = undone.files.length > 0 ? `: ${someOf(undone.files, 3)}` : '.';
      yield printable(`Undid import ${undone.id} of ${quoted(person)}${files}`);
      if (restored.length > 0) yield `Restored ${counted(restored.length, 'day')}, ${spanText(restored)}.`;
      if (removed.length > 0) yield `Removed ${counted(removed.length, 'day')}, ${spanText(removed)}.`;
      if (restored.length + removed.length === 0) yield 'No day changed: other imports have them all.';
    },
  };
}

function chooseImport(
  database: Database,
  id: number | undefined,
  named: string | undefined,
): { person: string; chosen: Import } {
  const people = named === undefined ? loggedPeople(database) : [named];
  const found = people
    .flatMap((person) => listImports(database, person).map((chosen) => ({ person, chosen })))
    .sort((a, b) => a.chosen.id - b.chosen.id)
    .findLast(({ chosen }) => id === undefined || chosen.id === id);
  if (!found) {
    const which = `${id === undefined ? '' : ` ${id}`}${named === undefined ? '' : ` of ${quoted(named)}`}`;
    throw new UserError(
      `There is no import${which} to undo. --imports lists a person's last ${UNDOABLE_IMPORTS}.`,
    );
  }
  // An undo is for good, so it does not guess between the latest of all and the latest that --imports lists.
  if (id === undefined && found.person !== usualPerson(people)) {
    throw new UserError(
      `The latest import is of ${quoted(found.person)}, and the log has several people.\nChoose with --person, or give the import's id.`,
    );
  }
  return found;
}

/** Swedish writes 2026-03-01 18:30, as the commands write dates. */
function localTime(time: string): string {
  return new Date(time).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}
