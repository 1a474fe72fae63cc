import { UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { ltr } from '../../i18n/text';
import { cellWriter } from '../../schedule/given-cells';
import type { Role } from '../../schedule/headings';
import type { ScheduleKind } from '../../schedule/layout';
import type { Schedule } from '../../schedule/open-schedule';
import { RESULT_COLUMNS, type RowResult, resultCells } from '../../schedule/run-schedule';
import { csvLines } from '../../spreadsheet/files/csv/write-csv';
import { shownText, widthOf } from '../../spreadsheet/sheet';
import { textTable } from './text-table';

export type Format = (schedule: Schedule, results: Iterable<RowResult>) => Iterable<string>;

const ROWS_PER_CHUNK = 2000;

/** The keys of `resultCells` in JSON. */
const RESULT_KEYS: Readonly<Record<ScheduleKind, readonly string[]>> = {
  schedule: ['L', 'factor', 'clause', 'message'],
  takedown: ['floor', 'roof', 'unreducedFloor', 'factor', 'message'],
};

const TABLE_INPUTS: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['id', 'L0', 'KLL', 'AT', 'floors', 'use'],
  takedown: ['id', 'storey', 'L0', 'AT', 'use'],
};

function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk: string[] = [];
  for (const line of lines) {
    if (chunk.push(line) < ROWS_PER_CHUNK) continue;
    yield chunk.join('');
    chunk = [];
  }
  yield chunk.join('');
}

/** The main inputs beside the results, for reading. Numbers are shown as they were understood. */
export const asTable: Format = (schedule, results) => {
  const { kind, grid, layout, basis } = schedule;
  const { language } = basis;
  const inputs = TABLE_INPUTS[kind].flatMap((role) => {
    const column = layout.columns[role];
    return column === undefined ? [] : { role, column };
  });
  const rows = Array.from(results, (member) => [
    member.row + 1,
    ...inputs.map(({ role, column }) => {
      const understood = role === 'id' || role === 'storey' ? undefined : member.inputs?.[role];
      return typeof understood === 'number' ? understood : shownText(grid[member.row]?.[column]).trim();
    }),
    ...resultCells(member, schedule).map((cell) => cell ?? ''),
  ]);

  const { load, force } = UNIT_SYMBOLS[basis.units];
  const units = (kind === 'schedule' ? [load] : [force, force, force]).map((unit) => `(${unit})`);
  const heading = [
    HEADINGS.row[language],
    ...inputs.map(({ column }) => shownText(grid[layout.headingRow]?.[column]).trim()),
    ...RESULT_COLUMNS[kind].map((title, index) => {
      const unit = units[index];
      return unit ? `${title[language]} ${language === 'fa' ? ltr(unit) : unit}` : title[language];
    }),
  ];
  const hasMessages = rows.some((cells) => cells[cells.length - 1] !== '');
  return inChunks(textTable(hasMessages ? heading : heading.slice(0, -1), rows));
};

/** Every row and column of the user's table where it was, with the results to the right. */
export const asCsv: Format = function* (schedule, results) {
  const { kind, grid, layout, basis } = schedule;
  const [width, written] = [widthOf(grid), cellWriter(schedule)];
  const headings = RESULT_COLUMNS[kind].map((title) => title[basis.language]);
  const blanks = headings.map(() => '');
  const members = results[Symbol.iterator]();
  let next = members.next();

  for (let start = 0; start < grid.length; start += ROWS_PER_CHUNK) {
    const rows = grid.slice(start, start + ROWS_PER_CHUNK).map((cells, offset) => {
      const line: (string | number | null)[] = [];
      for (let column = 0; column < width; column++) line.push(written(cells[column], column));
      if (next.done || next.value.row !== start + offset)
        return line.concat(start + offset === layout.headingRow ? headings : blanks);
      line.push(...resultCells(next.value, schedule));
      next = members.next();
      return line;
    });
    yield csvLines(rows);
  }
};

/** An array with an object for each member row, one to a line. */
export const asJson: Format = (schedule, results) => {
  const { kind, grid, layout } = schedule;
  const label = (row: number, role: Role): string => shownText(grid[row]?.[layout.columns[role] ?? -1]).trim();
  function* lines(): Generator<string> {
    let separator = '[';
    for (const member of results) {
      const record: Record<string, unknown> = { id: label(member.row, 'id') };
      if (kind === 'takedown') record.storey = label(member.row, 'storey');
      const cells = resultCells(member, schedule);
      RESULT_KEYS[kind].forEach((key, index) => (record[key] = cells[index] ?? (key === 'clause' ? '' : null)));
      yield `${separator}\n  ${JSON.stringify(record)}`;
      separator = ',';
    }
    yield '\n]\n';
  }
  return inChunks(lines());
};
