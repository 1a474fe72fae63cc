import { UNIT_SYMBOLS } from '../../../engine';
import { parseNumber } from '../../../input/numbers';
import { labelKey } from '../../../input/spelling';
import { cellText } from '../../../schedule/headings';
import { resultCells, resultColumns, unitOf } from '../../../schedule/result-columns';
import type { RowResult } from '../../../schedule/run-schedule';
import type { Schedule } from '../../../schedule/table';
import { ROLE_NAMES } from '../../../schedule/text';
import { shownText } from '../../../spreadsheet/sheet';
import { toneOf } from '../schedule/reading';

export const ROWS_ON_A_PAGE = 100;

export interface RowFilter {
  /** Part of a member's name. */
  readonly query: string;
  readonly onlyMessages: boolean;
  readonly page: number;
}

type Shown = string | number | null | undefined;

interface Column {
  readonly heading: string;
  readonly unit?: string;
  readonly isAnswer?: boolean;
  readonly cells: readonly Shown[];
}

export interface RowsPage {
  readonly rows: readonly { row: number; number: number; tone: ReturnType<typeof toneOf>; message: string }[];
  /** The labels, the results and then the inputs, so that in a narrow window it is the inputs that scroll away. */
  readonly columns: readonly Column[];
  /** How many rows come before these, and how many pass the filter in all. */
  readonly before: number;
  readonly total: number;
}

/** One page of a table's results. */
export function rowsPage(schedule: Schedule, results: readonly RowResult[], filter: RowFilter): RowsPage {
  const { grid, layout, basis, firstRowNumber } = schedule;
  const { language } = basis;
  const query = labelKey(filter.query);
  const passing = results.filter(
    ({ id, message }) => (message || !filter.onlyMessages) && (!query || labelKey(id).includes(query)),
  );
  const before = filter.page * ROWS_ON_A_PAGE;
  const shown = passing.slice(before, before + ROWS_ON_A_PAGE);

  const label = (role: 'id' | 'storey', of: (member: RowResult) => string): Column[] =>
    role in layout.columns ? [{ heading: ROLE_NAMES[role][language], cells: shown.map(of) }] : [];
  const calculated = shown.map((member) => resultCells(member, schedule));
  const answers = resultColumns(schedule).flatMap(({ key, heading, unit, isText }, index): Column[] => {
    const cells = calculated.map((row) => row[index]);
    const column = {
      heading: heading[language],
      unit: unit && UNIT_SYMBOLS[basis.units][unit],
      isAnswer: !isText,
      cells,
    };
    return key === 'message' ? [] : [column];
  });
  const inputs = layout.account.flatMap(({ role, index }): Column[] => {
    if (!role || role === 'id' || role === 'storey') return [];
    const cells = shown
      .map(({ row }) => shownText(grid[row]?.[index]))
      .map((text) => {
        const number = parseNumber(text);
        return typeof number === 'number' ? number : text;
      });
    return [{ heading: ROLE_NAMES[role][language], unit: unitOf(role, schedule), cells }];
  });
  const columns = [
    ...label('id', ({ id }) => id),
    ...label('storey', ({ row, place }) => place?.storeyName ?? cellText(grid[row]?.[layout.columns.storey ?? -1])),
    ...answers,
    ...inputs,
  ];

  // The table's own doubts are listed once, above it.
  const ownMessage = ({ message }: RowResult): string =>
    schedule.doubts.reduce((rest, doubt) => rest.replace(doubt[language], ''), message).trim();
  const rows = shown.map((member) => ({
    row: member.row,
    number: firstRowNumber + member.row,
    tone: toneOf(member),
    message: ownMessage(member),
  }));
  return { rows, columns, before, total: passing.length };
}
