import { contains, fullAddress, intersection, localAddress } from '../../../spreadsheet/address';
import { GENERAL_FORMAT } from '../../../spreadsheet/block';
import type { Cell, Grid } from '../../../spreadsheet/cells';
import { UNRESOLVED } from '../../../spreadsheet/formula/text';
import { type Meaning, asShown, meaningOf } from '../../../spreadsheet/number-format';
import type { Area, Block, WorkbookReader } from '../../../spreadsheet/port';
import { unreadCell } from '../../../spreadsheet/sheet';
import { CELLS_AT_A_TIME } from '../jobs/new-sheet';
import { JOBS } from '../jobs/text';
import type { Reporter } from '../jobs/use-job';
import { Refused } from '../shell/failure';
import { cut, tableAround } from './find-table';
import { SCHEDULE_TAB } from './text';

/** Far above a tower's few thousand members. A web view has less memory than the command line, which takes more. */
export const TABLE_LIMITS = { rows: 50_000, cells: 1_000_000 } as const;

/** A table as it stood in the sheet when it was read. */
export interface SourceTable {
  /** What the user had selected, from which the table is found again. */
  readonly selection: Area;
  readonly area: Area;
  readonly values: Grid;
  readonly numberFormats: readonly (readonly string[])[];
  /** The values as they are to be calculated with: a date is no number, and 0.5 shown as 50% is "50%". */
  readonly grid: Grid;
}

type Cells = Required<Block>;

async function readInStrips(reader: WorkbookReader, area: Area, reporter: Pick<Reporter, 'rest'>): Promise<Cells> {
  const cells: Cells = { values: [], formulas: [], numberFormats: [] };
  const height = Math.ceil(CELLS_AT_A_TIME / area.columns);
  for (let done = 0; done < area.rows; done += height) {
    await reporter.rest({ label: JOBS.reading, fraction: done / area.rows });
    const strip = { ...area, row: area.row + done, rows: Math.min(height, area.rows - done) };
    const { values, formulas, numberFormats = [] } = await reader.read(strip, { numberFormats: true });
    cells.values.push(...values);
    cells.formulas.push(...formulas);
    cells.numberFormats.push(...numberFormats);
  }
  return cells;
}

function understood({ values, formulas, numberFormats }: Cells, area: Area): Cell[][] {
  const meanings = new Map<string, Meaning>();
  const address = (row: number, column: number): string =>
    localAddress({ sheet: area.sheet, row: area.row + row, column: area.column + column });
  return values.map((cells, row) =>
    cells.map((value, column) => {
      if (value === null && formulas[row]?.[column]) return unreadCell(UNRESOLVED.noValue(address(row, column)), '');
      if (typeof value !== 'number') return value;
      const format = numberFormats[row]?.[column] ?? GENERAL_FORMAT;
      const meaning = meanings.get(format) ?? meaningOf(format);
      meanings.set(format, meaning);
      return meaning === 'date' ? unreadCell(SCHEDULE_TAB.date(address(row, column)), '') : asShown(value, meaning);
    }),
  );
}

/** Reads the selected table. One cell stands for the table around it, and whole columns for their part in use. */
export async function readTable(
  reader: WorkbookReader,
  selection: Area,
  reporter: Pick<Reporter, 'rest'>,
): Promise<SourceTable> {
  const [sheets, tables] = await Promise.all([reader.sheets(), reader.tables()]);
  const used = sheets.find(({ name }) => name === selection.sheet)?.used;
  const isOneCell = selection.rows * selection.columns === 1;
  const table = isOneCell ? tables.find(({ area }) => contains(area, selection)) : undefined;
  const searches = isOneCell && !table;
  const wanted = table ? { ...table.area, rows: table.area.rows - Number(table.hasTotals) } : selection;
  const read = searches ? used && contains(used, selection) && used : used && intersection(wanted, used);
  if (!read) throw new Refused(SCHEDULE_TAB.nothingSelected);
  if (read.rows > TABLE_LIMITS.rows || read.rows * read.columns > TABLE_LIMITS.cells)
    throw new Refused(SCHEDULE_TAB.tooLarge(fullAddress(read), TABLE_LIMITS.rows, TABLE_LIMITS.cells));

  const all = await readInStrips(reader, read, reporter);
  const bounds = searches
    ? tableAround(all.values, { row: selection.row - read.row, column: selection.column - read.column })
    : { top: 0, left: 0, bottom: read.rows - 1, right: read.columns - 1 };
  const { top, left, bottom, right } = bounds;
  if (bottom === top) throw new Refused(SCHEDULE_TAB.nothingSelected);

  const area = {
    ...read,
    row: read.row + top,
    column: read.column + left,
    rows: bottom - top + 1,
    columns: right - left + 1,
  };
  const [values, numberFormats] = [cut(all.values, bounds), cut(all.numberFormats, bounds)];
  const grid = understood({ values, numberFormats, formulas: cut(all.formulas, bounds) }, area);
  return { selection, area, values, numberFormats, grid };
}
