import type { Language, Text } from '../i18n/text';
import { DEFAULT_BASIS } from '../input/basis';
import { BASIS } from '../input/parameters';
import { Problem } from '../input/problem';
import type { ScheduleKind } from '../schedule/headings';
import { openSchedule } from '../schedule/open-schedule';
import { resultCells, resultColumns } from '../schedule/result-columns';
import { type RowResult, rowRunner, runRows } from '../schedule/run-schedule';
import type { Schedule } from '../schedule/table';
import { SCHEDULE_TEXT } from '../schedule/text';
import { type Arguments, type ResultCell, asGrid } from '../spreadsheet/cells';
import { Call } from './call';
import { errorGrid, traceInRow, traceOf } from './outcome';
import { tracedInBlocks } from './traced-in-blocks';
import type { WorksheetFunction } from './worksheet-function';

/** Excel on the web never shows a result of over 5 MB. Past this many letters, a repeated message only refers back. */
const MOST_MESSAGE_TEXT = 500_000;

function open(kind: ScheduleKind, [table, words]: Arguments): { schedule: Schedule | Problem; language: Language } {
  const call = new Call([BASIS], [words]);
  const basis = call.mustBeSingle() ?? call.argument(BASIS);
  const schedule = basis instanceof Problem ? basis : openSchedule(asGrid(table), kind, basis);
  return { schedule, language: call.basis().language };
}

function cellsOf(member: RowResult, schedule: Schedule): ResultCell[] {
  const { result } = member;
  const cells = resultCells(member, schedule);
  if (!(result instanceof Problem)) return cells as ResultCell[];
  return resultColumns(schedule).map(
    ({ isText }, at) => cells[at] ?? (isText ? '' : result.asCell(schedule.basis.language)),
  );
}

/** A row that is no member: the headings, or nothing. */
function otherRow(row: number, schedule: Schedule): string[] {
  const { layout, basis } = schedule;
  return resultColumns(schedule).map(({ heading }) => (row === layout.headingRow ? heading[basis.language] : ''));
}

function resultRows(schedule: Schedule): ResultCell[][] {
  const rows = new Array<ResultCell[]>(schedule.grid.length);
  const firstRows = new Map<string, number>();
  let letters = 0;
  const run = rowRunner(schedule);
  schedule.memberRows.forEach((row, index) => {
    let member = run(index);
    if (member.message) {
      const first = firstRows.get(member.message);
      if (first === undefined) firstRows.set(member.message, row + 1);
      else if (letters > MOST_MESSAGE_TEXT)
        member = { ...member, message: SCHEDULE_TEXT.asInRow(first)[schedule.basis.language] };
      letters += member.message.length;
    }
    rows[row] = cellsOf(member, schedule);
  });
  for (let row = 0; row < rows.length; row++) rows[row] ??= otherRow(row, schedule);
  return rows;
}

type Declaration = Pick<WorksheetFunction, 'name' | 'help' | 'examples'> & { readonly table: Text };

/** A function that takes a whole table with its headings, and gives results beside each of its rows. */
export function runsTable(kind: ScheduleKind, { table, ...about }: Declaration): WorksheetFunction {
  return {
    ...about,
    parameters: [{ name: 'table', help: table, optional: false }, BASIS],
    fills: 'row',
    evaluate(args) {
      const { schedule, language } = open(kind, args);
      return schedule instanceof Problem ? errorGrid(schedule, language) : resultRows(schedule);
    },
    tracer(args) {
      const { schedule, language } = open(kind, args);
      if (schedule instanceof Problem) {
        return ({ row, column }) =>
          row === 0 && column === 0 ? traceOf(schedule, { ...DEFAULT_BASIS, language }, []) : undefined;
      }
      const headings = resultColumns(schedule).map(({ heading }) => heading);
      const memberAt = tracedInBlocks((traced) => {
        const members = new Map<number, RowResult>();
        for (const member of runRows(schedule, { traced })) if (traced(member.row)) members.set(member.row, member);
        return members;
      });
      return ({ row, column }) => {
        if (!schedule.grid[row]) return undefined;
        const member = memberAt(row);
        if (!member) {
          const value = otherRow(row, schedule)[column];
          return value === undefined ? undefined : { value, basis: schedule.basis, entries: [] };
        }
        const cells = cellsOf(member, schedule);
        const outcome = typeof cells[column] === 'object' ? (member.result as Problem) : (cells as (number | string)[]);
        return traceInRow(outcome, schedule.basis, member.entries, headings, column);
      };
    },
  };
}
