import { Refused } from '../../../i18n/refused';
import { contains, fullAddress, intersection, localAddress } from '../../../spreadsheet/address';
import type { Cell, Grid } from '../../../spreadsheet/cells';
import { UNRESOLVED } from '../../../spreadsheet/formula/text';
import type { Area, Block, WorkbookReader } from '../../../spreadsheet/port';
import { type Merge, type Sheet, sheetOf, unreadCell } from '../../../spreadsheet/sheet';
import { CELLS_AT_A_TIME } from '../jobs/new-sheet';
import { JOBS } from '../jobs/text';
import type { Reporter } from '../jobs/use-job';
import { MOST_TITLE_ROWS, cut, tableAround, withTitles } from './find-table';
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
  /** The same cells as a file's reader would give them. */
  readonly sheet: Sheet;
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

/** A formula that has no value yet must not pass for a blank. */
function withPendingMarked(values: Grid, formulas: Cells['formulas'], area: Area): Cell[][] {
  return values.map((cells, row) =>
    cells.map((value, column) => {
      if (value !== null || !formulas[row]?.[column]) return value;
      return unreadCell(
        UNRESOLVED.noValue(localAddress({ sheet: area.sheet, row: area.row + row, column: area.column + column })),
        '',
      );
    }),
  );
}

function mergeWithin(area: Area, merged: Area): Merge[] {
  const part = intersection(merged, area);
  if (!part) return [];
  const [top, left] = [part.row - area.row, part.column - area.column];
  return [{ top, left, bottom: top + part.rows - 1, right: left + part.columns - 1 }];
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
  const wanted = table
    ? {
        ...table.area,
        row: table.area.row - MOST_TITLE_ROWS,
        rows: table.area.rows + MOST_TITLE_ROWS - Number(table.hasTotals),
      }
    : selection;
  const read = searches ? used && contains(used, selection) && used : used && intersection(wanted, used);
  if (!read) throw new Refused(SCHEDULE_TAB.nothingSelected);
  if (read.rows > TABLE_LIMITS.rows || read.rows * read.columns > TABLE_LIMITS.cells)
    throw new Refused(SCHEDULE_TAB.tooLarge(fullAddress(read), TABLE_LIMITS.rows, TABLE_LIMITS.cells));

  const all = await readInStrips(reader, read, reporter);
  const bounds = searches
    ? tableAround(all.values, { row: selection.row - read.row, column: selection.column - read.column })
    : withTitles(all.values, {
        top: Math.max(0, (table?.area.row ?? 0) - read.row),
        left: 0,
        bottom: read.rows - 1,
        right: read.columns - 1,
      });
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
  const merges = (await reader.merges?.(area))?.flatMap((merged) => mergeWithin(area, merged));
  const cells = withPendingMarked(values, cut(all.formulas, bounds), area);
  const sheet = sheetOf(cells, { name: area.sheet, origin: area, numberFormats, merges });
  return { selection, area, values, numberFormats, sheet };
}
