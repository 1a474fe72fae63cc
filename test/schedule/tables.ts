import { Problem } from '../../src/input/problem';
import { understand } from '../../src/schedule/open-schedule';
import { runRows } from '../../src/schedule/run-schedule';
import { sheetOf } from '../../src/spreadsheet/sheet';
import { basisOf } from '../support/schedules';

/** A table written on one line, with ` / ` between its rows and commas between its cells. */
export const gridOf = (table: string) => table.split(/ \/ |\n\s*/).map((line) => line.split(','));

export function run(table, { kind = 'takedown', words = '', columns = {}, ...facts } = {}) {
  const sheet = sheetOf(typeof table === 'string' ? gridOf(table) : table, facts);
  const choices = { columns: new Map(Object.entries(columns)) };
  const { schedule } = understand(sheet, { kind, basis: basisOf(words), choices });
  const rows = schedule instanceof Problem ? [] : [...runRows(schedule)];
  const figures = (key: string) =>
    rows.map(({ result, message }) => (result instanceof Problem ? message : result[key]));
  return {
    schedule,
    rows,
    figures,
    refusal: schedule instanceof Problem ? schedule.text.en : undefined,
    /** Every message, or the refusal. */
    said:
      schedule instanceof Problem
        ? schedule.text.en
        : rows
            .map(({ message }) => message)
            .join(' ')
            .trim(),
    doubts: rows.flatMap(({ doubts }) => doubts.map(({ en }) => en)).join(' '),
  };
}

/** The general class's factor, written out from eq. 6-5-1. */
export const general = (KLL: number, area: number, floors: number) =>
  Math.min(1, Math.max(0.25 + 4.57 / Math.sqrt(KLL * area), floors > 1 ? 0.4 : 0.5));
