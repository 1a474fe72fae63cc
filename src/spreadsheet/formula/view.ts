import { SHEET_COLUMNS, SHEET_ROWS, contains, fullAddress } from '../address';
import { type Cell, isErrorCell } from '../cells';
import type { Area, CellAddress, DefinedName, SheetInfo, TableInfo, WorkbookReader } from '../port';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';

/** What a workbook is made of, without its cells. */
export interface Outline {
  readonly sheets: readonly SheetInfo[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly TableInfo[];
}

export async function readOutline(reader: WorkbookReader): Promise<Outline> {
  const [sheets, names, tables] = await Promise.all([reader.sheets(), reader.names(), reader.tables()]);
  return { sheets, names, tables };
}

/** A range that grows from row to row would otherwise leave something behind for each. */
const MOST_REMEMBERED = 200;

const key = (name: string, sheet = ''): string => `${sheet}!${name}`.toLowerCase();

/** A cell's value, unless it is a formula that has none yet: to take that for a blank would be a guess. */
export function calculated(value: Cell, hasFormula: boolean, cell: CellAddress): Cell {
  const waiting = isErrorCell(value) ? /^#(BUSY|GETTING)/.test(value.code) : value === null && hasFormula;
  if (waiting) throw new Unresolved(UNRESOLVED.noValue(fullAddress(cell)));
  return value;
}

/** A workbook as a formula sees it: at once, with no waiting. Names match in any case. */
export abstract class WorkbookView {
  private readonly sheets: ReadonlyMap<string, SheetInfo>;
  private readonly names: ReadonlyMap<string, DefinedName>;
  private readonly tables: ReadonlyMap<string, TableInfo>;
  /** Where whole columns and rows are cut. */
  readonly reach = { rows: 2, columns: 2 };

  private readonly remembered = new Map<string, unknown>();

  constructor(readonly outline: Outline) {
    this.sheets = new Map(outline.sheets.map((sheet) => [key(sheet.name), sheet]));
    this.names = new Map(outline.names.map((name) => [key(name.name, name.sheet), name]));
    this.tables = new Map(outline.tables.map((table) => [key(table.name), table]));
    for (const { used } of outline.sheets) {
      if (!used) continue;
      this.reach.rows = Math.max(this.reach.rows, used.row + used.rows + 1);
      this.reach.columns = Math.max(this.reach.columns, used.column + used.columns + 1);
    }
  }

  /**
   * What gives the cells of an area, counted from its corner. It may throw `Unresolved`. A cell whose formula
   * matches `leftOut` reads as blank.
   */
  abstract cellsOf(area: Area, leftOut?: RegExp): (row: number, column: number) => Cell;

  abstract spillAt(cell: CellAddress): Area | undefined;

  /** Keeps what was worked out from a long range, since a formula filled down asks for the same in each row. */
  remember<T>(what: string, area: Area, work: () => T): T {
    const label = `${what} ${fullAddress(area)}`;
    if (this.remembered.has(label)) return this.remembered.get(label) as T;
    const result = work();
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(label, result);
    return result;
  }

  sheet(name: string): SheetInfo | undefined {
    return this.sheets.get(key(name));
  }

  /** A sheet's own name comes before the workbook's. */
  name(name: string, sheet: string): DefinedName | undefined {
    return this.names.get(key(name, sheet)) ?? this.names.get(key(name));
  }

  table(name: string): TableInfo | undefined {
    return this.tables.get(key(name));
  }

  tableAt(cell: CellAddress): TableInfo | undefined {
    return this.outline.tables.find(({ area }) => contains(area, cell));
  }

  /**
   * Cuts whole columns and rows one blank past the last cell in use. The cut is the same on every sheet, so that
   * columns of different sheets still line up.
   */
  trimmed(area: Area): Area {
    const rows = area.rows === SHEET_ROWS ? Math.min(area.rows, this.reach.rows) : area.rows;
    const columns = area.columns === SHEET_COLUMNS ? Math.min(area.columns, this.reach.columns) : area.columns;
    return rows === area.rows && columns === area.columns ? area : { ...area, rows, columns };
  }
}
