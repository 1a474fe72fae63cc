import { UNIT_SYMBOLS } from '../../engine';
import { columnDecimals } from '../../handover/report/figure-table';
import { HEADINGS } from '../../i18n/tables';
import { ltr } from '../../i18n/text';
import type { Role, ScheduleKind } from '../../schedule/headings';
import { resultCells, resultColumns } from '../../schedule/result-columns';
import type { RowInputs } from '../../schedule/row-inputs';
import type { RowResult } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { shownText } from '../../spreadsheet/sheet';
import { textTable } from './text-table';

export type Format = (schedule: Schedule, results: Iterable<RowResult>) => Iterable<string>;

const ROWS_PER_CHUNK = 2000;

const TABLE_INPUTS: Readonly<Record<ScheduleKind, readonly (Role & (keyof RowInputs | 'id' | 'storey'))[]>> = {
  schedule: ['id', 'L0', 'KLL', 'AT', 'floors', 'use'],
  takedown: ['id', 'storey', 'L0', 'AT', 'floors', 'use'],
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
  // The long messages go last, where they push nothing aside.
  const columns = resultColumns(schedule).map((column, at) => ({ ...column, at }));
  const figures = columns.filter(({ key }) => key !== 'message');
  const rows = Array.from(results, (member) => {
    const cells = resultCells(member, schedule);
    const given = inputs.map(({ role, column }) => {
      const understood = role === 'id' ? member.id : role === 'storey' ? undefined : member.inputs?.[role];
      return role === 'id' || typeof understood === 'number'
        ? (understood as string | number)
        : shownText(grid[member.row]?.[column]).trim();
    });
    return [member.row + 1, ...given, ...figures.map(({ at }) => cells[at] ?? ''), member.message];
  });

  const heading = [
    HEADINGS.row[language],
    ...inputs.map(({ column }) => layout.account[column]?.heading ?? ''),
    ...figures.map(({ heading, unit }) => {
      const symbol = unit && `(${UNIT_SYMBOLS[basis.units][unit]})`;
      return symbol ? `${heading[language]} ${language === 'fa' ? ltr(symbol) : symbol}` : heading[language];
    }),
  ];
  const hasMessages = rows.some((cells) => cells[cells.length - 1] !== '');
  return inChunks(textTable(hasMessages ? [...heading, HEADINGS.message[language]] : heading, rows, columnDecimals));
};

/** An array with an object for each member row, one to a line. */
export const asJson: Format = (schedule, results) => {
  const { grid, layout } = schedule;
  const columns = resultColumns(schedule);
  function* lines(): Generator<string> {
    let separator = '[';
    for (const member of results) {
      const record: Record<string, unknown> = { id: member.id };
      if (member.place)
        record.storey = member.place.storeyName || shownText(grid[member.row]?.[layout.columns.storey ?? -1]);
      const cells = resultCells(member, schedule);
      columns.forEach(({ key, isText }, index) => (record[key] = cells[index] ?? (isText ? '' : null)));
      yield `${separator}\n  ${JSON.stringify(record)}`;
      separator = ',';
    }
    yield '\n]\n';
  }
  return inChunks(lines());
};
