import type { Language } from '../../i18n/text';
import { DEFAULT_BASIS } from '../../input/basis';
import { BASIS } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { type Schedule, openSchedule } from '../../schedule/open-schedule';
import { RESULT_COLUMNS, type RowResult, resultCells, runSchedule } from '../../schedule/run-schedule';
import { type Arguments, type ResultCell, asGrid } from '../../spreadsheet/cells';
import { Call } from '../call';
import { errorGrid, traceInRow, traceOf } from '../outcome';
import type { WorksheetFunction } from '../worksheet-function';

const COLUMNS = RESULT_COLUMNS.schedule;

function open([table, words]: Arguments): { readonly schedule: Schedule | Problem; readonly language: Language } {
  const call = new Call([BASIS], [words]);
  const basis = call.mustBeSingle() ?? call.argument(BASIS);
  const schedule = basis instanceof Problem ? basis : openSchedule(asGrid(table), 'schedule', basis);
  return { schedule, language: call.basis().language };
}

function cellsOf(member: RowResult, schedule: Schedule): ResultCell[] {
  const { language } = schedule.basis;
  const { result } = member;
  if (result instanceof Problem) return [result.asCell(language), result.asCell(language), '', member.message];
  // A formula has nowhere else to warn, and a missed `use` column bears on every row.
  const message = [member.message, ...schedule.layout.warnings.map((warning) => warning[language])].join(' ').trim();
  return resultCells({ ...member, message }, schedule) as ResultCell[];
}

/** A row that is no member: the headings, or nothing. */
function otherRow(row: number, { layout, basis }: Schedule): string[] {
  return COLUMNS.map((heading) => (row === layout.headingRow ? heading[basis.language] : ''));
}

export const SCHEDULE: WorksheetFunction = {
  name: 'SCHEDULE',
  help: {
    en: 'Runs a whole member schedule. Beside each of its rows: L, the factor, the governing clause and any message.',
    fa: 'محاسبه یک‌جای جدول اعضا. کنار هر ردیف: بار کاهش‌یافته، ضریب، بند حاکم و پیام.',
  },
  parameters: [
    {
      name: 'table',
      help: {
        en: 'The table with its heading row: L0, KLL and AT, and optionally ID, Floors, Use, Span and Slope, in any order.',
        fa: 'جدول همراه سطر عنوان: بار زنده، نوع عضو و سطح بارگیر، و در صورت نیاز نام عضو، تعداد طبقات، کاربری، دهانه و شیب.',
      },
      optional: false,
    },
    BASIS,
  ],
  examples: [
    {
      args: [
        [
          ['Member type', 'AT', 'Floors', 'Use'],
          ['interior column', 100, 4, 'residential'],
          ['interior beam', 30, 1, 'roof'],
        ],
      ],
      about: { en: 'Loads taken from the occupancies', fa: 'بارها از روی کاربری' },
    },
  ],
  fills: 'row',

  evaluate(args) {
    const { schedule, language } = open(args);
    if (schedule instanceof Problem) return errorGrid(schedule, language);
    const rows: ResultCell[][] = schedule.grid.map((_, row) => otherRow(row, schedule));
    for (const member of runSchedule(schedule)) rows[member.row] = cellsOf(member, schedule);
    return rows;
  },

  tracer(args) {
    const { schedule, language } = open(args);
    if (schedule instanceof Problem) {
      return ({ row, column }) =>
        row === 0 && column === 0 ? traceOf(schedule, { ...DEFAULT_BASIS, language }, []) : undefined;
    }
    const memberRows = new Set(schedule.memberRows);
    return ({ row, column }) => {
      if (!schedule.grid[row]) return undefined;
      const [member] = memberRows.has(row) ? runSchedule({ ...schedule, memberRows: [row] }, { traced: true }) : [];
      if (!member) {
        const value = otherRow(row, schedule)[column];
        return value === undefined ? undefined : { value, basis: schedule.basis, entries: [] };
      }
      const cells = cellsOf(member, schedule);
      const outcome = typeof cells[column] === 'object' ? (member.result as Problem) : (cells as (number | string)[]);
      return traceInRow(outcome, schedule.basis, member.entries, COLUMNS, column);
    };
  },
};
